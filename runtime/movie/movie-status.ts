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
const REASONS = new Map([
  ['old-browser', 'It needs a newer browser.'],
  ['file-protocol', 'Open the page from a web server, not from disk.'],
  ['missing-file', 'Its file is missing.'],
  ['emulator-crashed', 'The player crashed.'],
]);

/** What shows in a movie's place: a poster and a progress mark until it starts, and a message if it cannot. */
export interface MovieStatus {
  /** Resolves with whether a poster shows. */
  readonly hasPoster: Promise<boolean>;
  /** The first frame is drawn. A poster stays for print. */
  playing(): void;
  /** Shows the poster, and a message if given a diagnostic's code. */
  failed(code?: string): void;
  remove(): void;
}

export function showStatus(container: HTMLElement, description: MovieDescription): MovieStatus {
  const { wmode, scale = 'showall', salign = '', bgcolor = '' } = description.stage;
  const element = document.createElement('afterflash-status');
  const root = element.attachShadow({ mode: 'open' });
  const add = <Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    parent: Node = root,
  ): HTMLElementTagNameMap[Tag] => parent.appendChild(document.createElement(tag));
  addStyles(root, styles);

  const src = posterOf(description);
  const poster = src ? add('img') : undefined;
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
  const mark = add('i');
  const show = (state: string): void => {
    element.setAttribute('state', state);
    container.appendChild(element);
  };
  show('loading');

  return {
    hasPoster,
    playing() {
      mark.remove();
      if (poster?.parentNode) show('playing');
      else element.remove();
    },
    failed(code) {
      mark.remove();
      show('failed');
      if (!code) return;
      const message = add('p');
      message.className = wmode ?? '';
      message.textContent = 'This movie cannot play. ';
      add('span', message).textContent = REASONS.get(code) ?? 'It could not be loaded.';
    },
    remove: () => element.remove(),
  };
}
