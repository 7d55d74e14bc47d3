import { messageOf } from '../../diagnostics.js';

export interface FullScreenOptions {
  element: HTMLElement;
  /** The plugin's `fullScreenAspectRatio`. */
  aspectRatio: string | undefined;
  onChange: (active: boolean) => void;
  warn: (message: string) => void;
  signal: AbortSignal;
}

export class FullScreen {
  readonly #options: FullScreenOptions;

  constructor(options: FullScreenOptions) {
    this.#options = options;
    options.element.addEventListener('fullscreenchange', () => this.#changed(), { signal: options.signal });
  }

  get active(): boolean {
    return this.#options.element.matches(':fullscreen');
  }

  set(active: boolean): void {
    if (active === this.active) return;
    // An iPhone has no such method.
    const change = async (): Promise<void> =>
      active ? this.#options.element.requestFullscreen({ navigationUI: 'hide' }) : document.exitFullscreen();
    change().catch((error: unknown) => {
      this.#options.warn(`The browser refused the full screen (${messageOf(error)}).`);
      this.#changed();
    });
  }

  #changed(): void {
    const { aspectRatio, onChange } = this.#options;
    onChange(this.active);
    if (!this.active || (aspectRatio !== 'portrait' && aspectRatio !== 'landscape')) return;
    // Only phones and tablets can turn, and the lock ends with the full screen.
    void Promise.allSettled([
      (screen.orientation as { lock?(way: string): Promise<void> }).lock?.(aspectRatio),
    ]);
  }
}
