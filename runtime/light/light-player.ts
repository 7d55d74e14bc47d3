import { showContextMenu } from '../emulator/ui/context-menu.js';
import { listenForMenu } from '../emulator/ui/menu-triggers.js';
import { addStyles } from '../style-sheets.js';
import { isTabHidden, type Visibility, watchVisibility } from '../visibility.js';
import { Film } from './film.js';
import { areasAt, type LightBanner, type Link } from './format.js';
import styles from './light-player.css';
import { LinkLayer } from './link-layer.js';

/** A banner starts a little before it scrolls into view. */
const VIEW_MARGIN = '100px';

export interface LightOptions {
  container: HTMLElement;
  banner: LightBanner;
  bannerUrl: string;
  openLink: (link: Link) => void;
  /** Called once, when a picture shows. */
  onFirstFrame: () => void;
  onOriginalWanted: () => void;
  onError: (cause: string) => void;
  /** Aborting removes the player. */
  signal: AbortSignal;
}

/** Shows a light banner: its film, or its still with a button where it may not move by itself, and its links. */
export class LightPlayer {
  readonly #options: LightOptions;
  readonly #stage = document.createElement('div');
  readonly #still = document.createElement('img');
  readonly #button = document.createElement('button');
  readonly #links: LinkLayer;
  readonly #film: Film;
  readonly #visibility: Readonly<Visibility>;
  #isPaused = false;
  #shows?: 'film' | 'still';
  #linkTimer?: ReturnType<typeof setTimeout>;

  constructor(options: LightOptions) {
    this.#options = options;
    const { container, banner, signal } = options;
    const element = document.createElement('afterflash-light');
    const root = element.attachShadow({ mode: 'open', delegatesFocus: true });
    addStyles(root, styles);
    this.#links = new LinkLayer(banner, options.openLink);
    this.#film = new Film({
      ...options,
      onProgress: () => this.#show('film'),
      onRefused: () => this.#setPaused(true),
    });
    this.#stage.className = 'stage';
    this.#stage.append(this.#film.element, this.#links.element);
    this.#still.alt = '';
    this.#still.onload = () => this.#shows ?? this.#show('still');
    this.#still.onerror = () => options.onError('its still cannot be loaded');
    Object.assign(this.#button, { type: 'button', className: 'play', hidden: true });
    this.#button.setAttribute('aria-label', 'Play the animation');
    this.#button.addEventListener('click', (event) => {
      // Adverts often lie inside a link.
      event.preventDefault();
      event.stopPropagation();
      this.#setPaused(false);
    });
    root.append(this.#stage, this.#button);
    container.insertBefore(element, container.firstChild);
    this.#offerMenu(element, root);

    const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
    this.#isPaused = reducedMotion.matches;
    reducedMotion.addEventListener('change', ({ matches }) => this.#setPaused(matches), { signal });
    // Its first report starts the film.
    this.#visibility = watchVisibility(element, () => this.#update(), signal, VIEW_MARGIN);
    signal.addEventListener('abort', () => {
      clearTimeout(this.#linkTimer);
      element.remove();
    });
  }

  #setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused;
    this.#update();
  }

  #update(): void {
    const { banner, bannerUrl } = this.#options;
    const hasFilm = banner.parts.length > 0;
    const isHeld = this.#isPaused || !hasFilm;
    this.#button.hidden = !(this.#isPaused && hasFilm);
    if (isHeld && !this.#still.src && !this.#shows) this.#still.src = new URL(banner.still, bannerUrl).href;
    if (!hasFilm) return;
    if (!isHeld && this.#visibility.inView && !isTabHidden()) this.#film.play();
    else this.#film.pause();
  }

  #show(what: 'film' | 'still'): void {
    const { banner, onFirstFrame, signal } = this.#options;
    if (signal.aborted) return;
    if (!this.#shows) onFirstFrame();
    this.#shows = what;
    if (what === 'still') this.#film.element.after(this.#still);
    else this.#still.remove();

    const frame = what === 'still' ? banner.stillFrame : this.#film.frame;
    this.#links.show(areasAt(banner.links, frame));
    // A video tells its time only a few times a second.
    clearTimeout(this.#linkTimer);
    if (what === 'still' || !this.#film.isMoving) return;
    const next = banner.links.find((change) => change.frame > frame)?.frame ?? banner.frames;
    this.#linkTimer = setTimeout(
      () => this.#show('film'),
      (Math.max(next - frame, 0.5) * 1000) / banner.frameRate,
    );
  }

  #offerMenu(element: HTMLElement, root: ShadowRoot): void {
    const { banner, onOriginalWanted, signal } = this.#options;
    listenForMenu(
      element,
      (request) => {
        const pause = {
          caption: this.#isPaused ? 'Play' : 'Pause',
          choose: () => this.#setPaused(!this.#isPaused),
        };
        const original = { caption: 'Play the original', choose: onOriginalWanted };
        const entries = banner.parts.length > 0 ? [pause, original] : [original];
        showContextMenu({ root, request, entries, onClose: () => undefined, signal });
      },
      signal,
    );
  }
}
