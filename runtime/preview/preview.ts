import type { Diagnostic } from '../../bridge/events.js';
import { diagnosticOf, messageOf } from '../diagnostics.js';
import type { Item, PresentorDocument, Slide } from '../presentor/document/model.js';
import { readDocument } from '../presentor/document/read-document.js';
import { setAttributes, stylesheetOf } from '../presentor/dom.js';
import { fullView } from '../presentor/player/full-view.js';
import { showItem } from './inspector.js';
import { add, addButton, lastLineOf } from './parts.js';
import panelStyles from './panels.css';
import styles from './preview.css';
import timelineStyles from './timeline.css';
import { showProblems } from './problem-list.js';
import { type Moment, Screen } from './screen.js';
import { slideEnd, Timeline } from './timeline.js';
import type { BannerVersion } from './version.js';

async function fetchModel(src: string): Promise<PresentorDocument | undefined> {
  const response = await fetch(src);
  return response.ok ? readDocument(new Uint8Array(await response.arrayBuffer()), src).model : undefined;
}

const holds = (node: Item | Slide, line = 0): boolean => node.xml.line <= line && line <= lastLineOf(node);

/**
 * A banner with its timeline, problems and values, for someone who is editing its XML. It needs `<presentor-banner>` in
 * the page, and nothing of a server but the versions that it is given.
 */
export class Preview {
  readonly #title: HTMLElement;
  readonly #facts: HTMLElement;
  readonly #status: HTMLElement;
  readonly #screen: Screen;
  readonly #play: HTMLElement;
  readonly #clock: HTMLElement;
  readonly #slideButtons: HTMLElement;
  readonly #timeline: Timeline;
  readonly #problemPanel: HTMLElement;
  readonly #itemPanel: HTMLElement;
  #version: BannerVersion = { path: '', problems: [] };
  #updating = Promise.resolve();
  /** Of the last version that could be played. */
  #model?: PresentorDocument;
  #problems: Diagnostic[] = [];
  /** The lines with problems in that version. */
  #problemLines = new Set<number | undefined>();
  #slide?: Slide;
  /** The item's position in that slide. */
  #picked?: number;

  constructor(host: HTMLElement) {
    const root = host.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [stylesheetOf(styles + timelineStyles + panelStyles)];
    const header = add(root, 'header');
    this.#title = add(header, 'h1');
    this.#facts = add(header, 'span', 'facts');
    this.#status = Object.assign(add(header, 'span'), { role: 'status' });
    const main = add(root, 'main');
    this.#screen = new Screen(add(main, 'div', 'stage'), (index) => this.#pick(index));
    const transport = add(main, 'div', 'transport');
    this.#play = addButton(transport, 'play', 'Play', () => this.#togglePlay());
    this.#clock = add(transport, 'span', 'clock');
    this.#slideButtons = Object.assign(add(transport, 'nav'), { ariaLabel: 'Slides' });
    this.#timeline = new Timeline(
      main,
      (time) => this.#seek(time),
      (index) => this.#pick(index),
    );
    const aside = add(root, 'aside');
    this.#problemPanel = Object.assign(add(aside, 'section', 'problems'), { ariaLabel: 'Problems' });
    this.#itemPanel = Object.assign(add(aside, 'section', 'item'), { ariaLabel: 'Item' });
    this.#pick(undefined);
    host.addEventListener('keydown', (event) => {
      if (event.key !== ' ' || event.composedPath()[0] instanceof HTMLButtonElement) return;
      event.preventDefault();
      this.#togglePlay();
    });
    const follow = (): void => {
      this.#followBanner();
      if (host.isConnected) requestAnimationFrame(follow);
    };
    requestAnimationFrame(follow);
  }

  /** Shows a new version at the same slide and moment. If it cannot be played, the last picture stays. */
  update(version: BannerVersion): Promise<void> {
    this.#version = version;
    return (this.#updating = this.#updating.then(() =>
      version === this.#version ? this.#load(version) : undefined,
    ));
  }

  setStatus(kind: 'current' | 'stale' | 'stopped', text: string): void {
    Object.assign(this.#status, { className: `status ${kind}`, textContent: text });
  }

  async #load(version: BannerVersion): Promise<void> {
    const { path, src, engine } = version;
    const problems = (this.#problems = version.problems.filter(({ severity }) => severity !== 'info'));
    const report = (found: Diagnostic): void => {
      // Whoever holds the files knows better which are missing.
      const isKnown =
        found.code === 'missing-file' || problems.some(({ message }) => message === found.message);
      if (isKnown || found.severity === 'info' || problems !== this.#problems) return;
      problems.push({ ...found, file: found.line ? path : found.file });
      this.#showProblems();
    };
    this.#title.textContent = path;
    try {
      const model = src && (await fetchModel(src));
      if (model) {
        await this.#screen.load({ src, engine }, model, () => this.#momentIn(model), report);
        this.#setModel(model);
        this.setStatus('current', `Up to date, ${new Date().toLocaleTimeString()}`);
      } else
        this.setStatus(
          'stale',
          this.#model ? 'Showing the last version that could be read' : 'It cannot be read',
        );
    } catch (error) {
      report(diagnosticOf(error, 'banner-failed'));
      this.setStatus('stale', `This version did not load. ${messageOf(error)}`);
    }
    this.#showProblems();
  }

  #momentIn({ order }: PresentorDocument): Moment {
    const now = this.#screen.moment;
    const slide = order.find(({ nr }) => nr === now?.slide);
    if (slide) return { slide: slide.nr, time: Math.min(now!.time, slideEnd(slide)) };
    return { slide: order[0]!.nr, time: fullView(order[0]!).first };
  }

  #setModel(model: PresentorDocument): void {
    const { base, order } = (this.#model = model);
    const { path } = this.#version;
    this.#problemLines = new Set(this.#problems.filter(({ file }) => file === path).map(({ line }) => line));
    const slides = [...new Set(order)];
    const size = base.maskwidth && base.maskheight ? `${base.maskwidth} × ${base.maskheight} · ` : '';
    this.#facts.textContent = `${size}${slides.length} slide${slides.length > 1 ? 's' : ''}`;
    this.#slideButtons.replaceChildren();
    add(this.#slideButtons, 'span', '', 'Slide');
    for (const slide of slides) {
      const button = addButton(this.#slideButtons, '', String(slide.nr), () => this.#goTo(slide));
      button.classList.toggle('has-problem', this.#hasProblem(slide));
      setAttributes(button, { 'aria-label': `Slide ${slide.nr}`, title: `Line ${slide.xml.line}` });
    }
    this.#followBanner();
  }

  #hasProblem(node: Item | Slide): boolean {
    return [...this.#problemLines].some((line) => holds(node, line));
  }

  #showProblems(): void {
    showProblems(this.#problemPanel, this.#problems, this.#version.path, (line) => {
      const slide = this.#model?.order.find((it) => holds(it, line));
      if (!slide) return;
      if (slide !== this.#slide) this.#goTo(slide);
      const index = slide.items.findIndex((item) => holds(item, line));
      this.#pick(index < 0 ? undefined : index);
    });
  }

  /** The banner has its own controls and moves on by itself, so all that is shown is read from it. */
  #followBanner(): void {
    const { moment, banner } = this.#screen;
    const slide = this.#model?.order.find(({ nr }) => nr === moment?.slide);
    if (!slide || !moment) return;
    if (slide !== this.#slide) {
      const picked = slide.nr === this.#slide?.nr ? this.#picked : undefined;
      this.#slide = slide;
      this.#timeline.setSlide(slide, (item) => this.#hasProblem(item));
      for (const button of this.#slideButtons.querySelectorAll('button'))
        setAttributes(button, { 'aria-current': button.textContent === String(slide.nr) });
      this.#pick(picked);
    }
    const [action, clock] = [
      banner!.paused ? 'Play' : 'Pause',
      `${moment.time.toFixed(2)} / ${slideEnd(slide).toFixed(2)} s`,
    ];
    if (this.#play.textContent !== action) this.#play.textContent = this.#play.dataset.action = action;
    if (this.#clock.textContent !== clock) this.#clock.textContent = clock;
    this.#timeline.setTime(moment.time);
    this.#screen.outline(this.#picked);
  }

  #togglePlay(): void {
    this.#screen.banner?.toggleAttribute('paused');
  }

  #seek(time: number): void {
    this.#screen.banner?.pause();
    void this.#screen.seek(time);
  }

  #goTo(slide: Slide): void {
    const banner = this.#screen.banner!;
    banner.goTo(slide.nr);
    if (banner.paused) void this.#screen.seek(fullView(slide).first);
    this.#followBanner();
  }

  #pick(index: number | undefined): void {
    this.#picked = index;
    this.#timeline.setPicked(index);
    showItem(
      this.#itemPanel,
      index === undefined ? undefined : this.#slide?.items[index],
      this.#problemLines,
    );
  }
}
