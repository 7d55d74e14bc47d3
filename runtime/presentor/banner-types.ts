import type { Diagnostic } from '../../bridge/events.js';

export interface PresentorBannerEventMap extends HTMLElementEventMap {
  /** A slide has become the current one. The first slide counts. */
  slidechange: CustomEvent<{ slide: number }>;
  diagnostic: CustomEvent<Diagnostic>;
}

/** `<presentor-banner src="contents.xml">` */
export interface PresentorBanner extends HTMLElement {
  /** The URL of the XML. Changing it loads that document. */
  src: string;
  /** Reflects the `paused` attribute. */
  paused: boolean;
  muted: boolean;
  /** Resolves once the first slide can be shown, and rejects when the document cannot be used. */
  readonly ready: Promise<void>;
  /** The current slide's `nr`. NaN until the document has been read. */
  readonly slide: number;
  readonly diagnostics: readonly Diagnostic[];
  play(): void;
  pause(): void;
  next(): void;
  previous(): void;
  /** Throws a RangeError unless a slide with this `nr` plays. */
  goTo(nr: number): void;
  /** Shows a moment of the current slide, the same however it was reached. */
  seek(seconds: number): Promise<void>;
  addEventListener<Type extends keyof PresentorBannerEventMap>(
    type: Type,
    listener: (this: PresentorBanner, event: PresentorBannerEventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

declare global {
  interface HTMLElementTagNameMap {
    'presentor-banner': PresentorBanner;
  }
}
