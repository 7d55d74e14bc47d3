import { create } from '../dom.js';
import type { ContentContext, ItemContent } from '../context/item-content.js';
import type { Playback } from '../context/banner-context.js';
import type { Bounds } from '../bounds.js';
import { reportFile } from '../context/files.js';

/** Makes `content` the item's, and prepares it. If it rejects, it may be called again with other content. */
export type Adopt = (content: ItemContent) => Promise<void>;

type Choose = (adopt: Adopt, element: HTMLElement) => Promise<void>;

export function warnOfFile(context: ContentContext, error: unknown, instead: string): void {
  if (!context.signal.aborted) reportFile(context, context.item.file!, error, instead);
}

export const PLAYS_WITHOUT = 'The banner plays without it.';

/** Content whose kind is only known once its file has been read. It shows nothing if `choose` fails. */
export class ChosenContent implements ItemContent {
  readonly element = create('div', 'layer');
  readonly #context: ContentContext;
  readonly #choose: Choose;
  #content?: ItemContent;
  #playback?: Playback;

  constructor(context: ContentContext, choose: Choose) {
    this.#context = context;
    this.#choose = choose;
  }

  async prepare(): Promise<void> {
    try {
      await this.#choose((content) => this.#adopt(content), this.element);
    } catch (error) {
      if (!this.#context.item.file) throw error;
      warnOfFile(this.#context, error, PLAYS_WITHOUT);
    }
  }

  bounds(): Bounds {
    return this.#content?.bounds() ?? { x: 0, y: 0, width: 0, height: 0 };
  }

  render(time: number): void {
    this.#content?.render(time);
  }

  async seek(time: number): Promise<void> {
    await this.#content?.seek(time);
  }

  setPlayback(playback: Playback): void {
    this.#playback = playback;
    this.#content?.setPlayback(playback);
  }

  release(): void {
    this.#content?.release();
    this.#content = undefined;
    this.element.replaceChildren();
  }

  async #adopt(content: ItemContent): Promise<void> {
    this.#content = content;
    try {
      this.#context.signal.throwIfAborted();
      this.element.appendChild(content.element);
      if (this.#playback) content.setPlayback(this.#playback);
      await content.prepare();
    } catch (error) {
      this.release();
      throw error;
    }
  }
}
