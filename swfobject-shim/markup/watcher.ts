import { pageState } from '../../bridge/page-state.js';
import { movieRootOf } from '../../runtime/markup/flash-elements.js';
import type { RunningMovie } from '../../runtime/movie/play-movie.js';
import { noteReplacement } from './alternative.js';
import { MANUAL, PLUGIN_TAGS } from './marks.js';
import { holdsOtherPlayer, noteOtherPlayer, unmark } from './other-player.js';
import { widenPageStyles } from './page-styles.js';
import { type PlacedMovie, placeMovie } from './placed-movie.js';
import { isPluginElement, mayBeOpen } from './recognise.js';
import { keepTogether, replacementFor } from './embed-replacement.js';

/** Starts movies as their elements enter the page, and stops them as they leave. */
export interface Watcher {
  /** From now on, plays all the Flash markup of the page and not only what `adopt` is given. */
  adoptAll(): void;
  /** Watches the shadow tree that `node` is in, as well as the document. */
  watch(node: Node): void;
  /** Handles pending DOM changes at once, and plays the movie that `element` belongs to. */
  adopt(element?: HTMLElement | null): RunningMovie | undefined;
}

const OBSERVED = { childList: true, subtree: true, attributeFilter: ['src', 'data'] };

function createWatcher(): Watcher {
  const movies = new Map<HTMLElement, PlacedMovie>();
  /** Elements that were passed to `adopt` or have played, and so play whenever they enter the page. */
  const known = new WeakSet<HTMLElement>();
  /** Elements to visit. An object that the parser may not have finished stays here. */
  const due = new Set<HTMLElement>();
  let adoptingAll = false;

  function visit(element: HTMLElement, asked?: boolean): RunningMovie | undefined {
    if (asked) known.add(element);
    const root = element.getRootNode({ composed: true }) === document && movieRootOf(element);
    if (!root || !(asked || known.has(root) || (adoptingAll && !root.hasAttribute(MANUAL)))) return undefined;
    if (holdsOtherPlayer(root)) {
      movies.get(root)?.stop();
      movies.delete(root);
      return void unmark(root);
    }
    const box = root.localName === 'embed' ? replacementFor(root) : root;
    const movie = movies.get(box) ?? placeMovie(box);
    movies.set(box, movie);
    known.add(root);
    if (asked || !mayBeOpen(box)) return movie.play();
    due.add(box);
    return undefined;
  }

  function collect(node: Node): void {
    if (isPluginElement(node)) due.add(node);
    if ((node as Element).firstElementChild)
      for (const element of (node as Element).querySelectorAll<HTMLElement>(PLUGIN_TAGS)) due.add(element);
  }

  function catchUp(records: MutationRecord[], asked?: HTMLElement | null): RunningMovie | undefined {
    let hasNewStyles = false;
    for (const record of records) {
      noteReplacement(record);
      noteOtherPlayer(record);
      if (isPluginElement(record.target)) due.add(record.target);
      for (const node of record.addedNodes) {
        collect(node);
        hasNewStyles ||= [node, record.target].some(({ nodeName }) => nodeName === 'STYLE');
      }
    }
    // Newest first, so that the page's last move of an embed or its replacement wins.
    for (const record of records.reverse())
      for (const node of [...record.addedNodes, ...record.removedNodes]) keepTogether(node);
    for (const [box, movie] of movies) {
      if (box.isConnected && box.ownerDocument === document) continue;
      movies.delete(box);
      movie.stop();
    }
    const elements = [...due];
    due.clear();
    // Embeds go first, so that a copied replacement has found its embed before it starts.
    for (const tag of ['embed', 'object']) for (const it of elements) if (it.localName === tag) visit(it);
    const running = asked ? visit(asked, true) : undefined;
    if (hasNewStyles) widenPageStyles();
    // Discard the records of our own changes.
    observer.takeRecords();
    return running;
  }

  const observer = new MutationObserver((records) => catchUp(records));
  const watch: Watcher['watch'] = (node) => observer.observe(node.getRootNode(), OBSERVED);
  const adopt: Watcher['adopt'] = (element) => {
    if (element?.isConnected) watch(element);
    return catchUp(observer.takeRecords(), element);
  };
  watch(document);
  document.addEventListener('readystatechange', () => adopt());
  document.addEventListener(
    'load',
    ({ target }) => /^(link|style)$/i.test((target as Node).nodeName) && widenPageStyles(),
    true,
  );

  return {
    watch,
    adopt,
    adoptAll() {
      adoptingAll = true;
      collect(document);
      adopt();
    },
  };
}

/** The page's one watcher, which starts watching when it is first asked for. */
export function watcher(): Watcher {
  return pageState('watcher', createWatcher);
}
