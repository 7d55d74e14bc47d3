import { reportToPage } from '../diagnostics.js';
import { addStyles } from '../style-sheets.js';
import type { MovieDescription } from '../movie-description.js';
import styles from './movie-status.css';
import { posterOf } from './posters.js';

const POSTER_FIT: Record<string, string> = {
  showall: 'contain',
  noborder: 'cover',
  exactfit: 'fill',
  noscale: 'scale-down',
};

/** What a visitor is told, by diagnostic code. The console has the details for the site's owner. */
const REASONS: [codes: RegExp, reason: string][] = [
  [/old-browser/, 'It needs a newer browser.'],
  [/file-protocol/, 'Open the page from a web server, not from disk.'],
  [/missing-file/, 'Its file is missing.'],
  [/broken|invalid|no-slides/, 'Its file is damaged.'],
  [/download-failed/, 'Its file did not arrive.'],
  [/emulator-unavailable/, 'The player did not load.'],
  [/emulator-crashed/, 'The player crashed.'],
  [/script-timeout/, 'It stopped responding.'],
];

function reasonOf(code: string): string {
  if (!navigator.onLine && /download-failed|emulator-unavailable/.test(code)) return 'You are offline.';
  return REASONS.find(([codes]) => codes.test(code))?.[1] ?? 'It could not be loaded.';
}

function add<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, parent: Node): HTMLElementTagNameMap[Tag] {
  return parent.appendChild(document.createElement(tag));
}

function createStatus(): [element: HTMLElement, root: ShadowRoot] {
  const element = document.createElement('afterflash-status');
  const root = element.attachShadow({ mode: 'open' });
  addStyles(root, styles);
  return [element, root];
}

function addMessage(root: ShadowRoot, code: string): HTMLElement {
  const message = add('p', root);
  add('span', message).textContent = 'This movie cannot play. ';
  message.append(reasonOf(code));
  return message;
}

/** The line that says why a movie cannot play, to stand above the page's alternative content. */
export function createNotice(code: string): HTMLElement {
  const [element, root] = createStatus();
  element.setAttribute('state', 'notice');
  addMessage(root, code);
  return element;
}

/** What shows in a movie's place: a poster until it starts, and a message if it cannot. `showProgress` adds to it. */
export interface MovieStatus {
  /** Resolves with whether a poster shows. */
  readonly hasPoster: Promise<boolean>;
  /** The first frame is drawn. A poster stays for print. */
  playing(): void;
  /** Shows the poster, and the message for a diagnostic's code. */
  failed(code: string): void;
  remove(): void;
}

export function showStatus(container: HTMLElement, description: MovieDescription): MovieStatus {
  const { wmode, scale = 'showall', salign = '', bgcolor = '' } = description.stage;
  const [element, root] = createStatus();

  const src = posterOf(description);
  const poster = src ? add('img', root) : undefined;
  const hasPoster = new Promise<boolean>((resolve) => {
    if (!poster) return resolve(false);
    const along = (start: string, end: string): string =>
      salign.includes(start) ? '0' : salign.includes(end) ? '100%' : '50%';
    Object.assign(poster.style, {
      objectFit: POSTER_FIT[scale],
      objectPosition: `${along('l', 'r')} ${along('t', 'b')}`,
      background: wmode === 'transparent' ? '' : bgcolor,
    });
    poster.onload = () => resolve(true);
    poster.onerror = () => {
      poster.remove();
      reportToPage({
        severity: 'warning',
        code: 'missing-poster',
        message: 'The poster cannot be loaded, so it is left out.',
        file: src,
      });
      resolve(false);
    };
    Object.assign(poster, { alt: '', src });
  });
  const show = (state: string): void => {
    element.setAttribute('state', state);
    container.appendChild(element);
  };
  show('loading');

  return {
    hasPoster,
    playing() {
      if (poster?.parentNode) show('playing');
      else element.remove();
    },
    failed(code) {
      show('failed');
      addMessage(root, code).className = wmode ?? '';
    },
    remove: () => element.remove(),
  };
}
