import { events } from '../../../bridge/events.js';
import { isCommand, type PluginMethod } from '../../../bridge/plugin-methods.js';
import type { Link } from '../../light/format.js';
import { toBase64 } from '../base64.js';
import type { PageCommands } from '../protocol.js';
import { wrapMethod } from '../page/wrap.js';
import { LinkMap } from './link-map.js';
import type { Deed, Point, ProbedFrame, ProbeRequest, ProbeResult } from './protocol.js';

/** They steer a projector's window, and never reached a page's script. */
const PROJECTOR_COMMAND = /^(allowscale|showmenu|fullscreen|trapallkeys)$/i;

const KEYS = [
  ...['ArrowLeft', 'ArrowUp', 'ArrowRight', 'ArrowDown', 'Enter'].map((key) => ({ key, code: key })),
  { key: ' ', code: 'Space' },
  { key: 'a', code: 'KeyA' },
];

const AWAY = { x: -10_000, y: -10_000 };

interface ProbedPage extends Pick<PageCommands, 'step'> {
  readonly stage: HTMLElement;
  pixels(): ImageData | undefined;
}

/** Two hashes of 32 bits, with the multipliers of FNV and of MurmurHash3. */
function idOf({ data }: ImageData): string {
  let [one, two] = [0, 0];
  for (const pixel of new Uint32Array(data.buffer)) {
    one = Math.imul(one ^ (one >>> 15) ^ pixel, 0x01000193) + 1;
    two = Math.imul(two ^ (two >>> 13) ^ pixel, 0x85ebca6b) + 1;
  }
  return `${one} ${two}`;
}

function copyOf(canvas: HTMLCanvasElement): ImageData {
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d', {
    willReadFrequently: true,
  })!;
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, canvas.width, canvas.height);
}

/** Plays a visitor's part in the stepped page, and notes all that the movie does besides drawing. */
export class MovieProbe {
  readonly #page: ProbedPage;
  readonly #mayHaveDrawn: () => boolean;
  #known = new Set<string>();
  #pictureId?: string;
  #deed?: Deed;
  #hasDeadButton = false;
  #readsDate = false;
  /** The links of the click that is under way. */
  #opened?: Link[];
  #map?: LinkMap;
  #keysPressed = 0;
  #isListening = false;

  constructor(page: ProbedPage, mayHaveDrawn: () => boolean) {
    this.#page = page;
    this.#mayHaveDrawn = mayHaveDrawn;
  }

  takeLink(url: string, target: string): boolean {
    if (this.#opened) this.#opened.push({ url, target });
    else this.#deed ??= 'opens-by-itself';
    return this.#isListening;
  }

  async run(request: ProbeRequest): Promise<ProbeResult> {
    const result: Pick<ProbeResult, 'frames' | 'diagnostics' | 'advancedAt' | 'frameRate'> = {
      frames: [],
      diagnostics: [],
      advancedAt: 0,
    };
    if (request.action === 'begin') {
      this.#known = new Set(request.known);
      this.#listen();
    } else {
      this.#rest(request.at);
      for (const seconds of request.seconds) {
        const { diagnostics, timeline, sound, isGone } = await this.#page.step(seconds, true, false);
        result.diagnostics.push(...diagnostics);
        Object.assign(result, { advancedAt: timeline.advancedAt, frameRate: timeline.frameRate });
        if (isGone || sound.length > 0) this.#deed ??= isGone ? 'is-removed' : 'sounds';
        if (this.#deed) break;
        const frame = this.#look();
        result.frames.push(frame);
        if (!request.clickShare) continue;
        frame.areas = this.#tryInput(request.clickShare);
        this.#rest(request.at);
      }
    }
    return { ...result, deed: this.#deed, hasDeadButton: this.#hasDeadButton, readsDate: this.#readsDate };
  }

  #look(): ProbedFrame {
    if (!this.#mayHaveDrawn() && this.#pictureId) return { id: this.#pictureId };
    const pixels = this.#page.pixels() ?? copyOf(this.#canvas);
    const id = (this.#pictureId = idOf(pixels));
    if (this.#known.has(id)) return { id };
    this.#known.add(id);
    const { width, height, data } = pixels;
    return { id, picture: { width, height, base64: toBase64(new Uint8Array(data.buffer)) } };
  }

  get #canvas(): HTMLCanvasElement {
    return this.#page.stage.querySelector('afterflash-player')!.shadowRoot!.querySelector('canvas')!;
  }

  #listen(): void {
    this.#isListening = true;
    const note = (deed: Deed): void => void (this.#deed ??= deed);
    events().on('callback', () => note('talks'));
    events().on('fscommand', ({ command }) => PROJECTOR_COMMAND.test(command) || note('talks'));
    events().on('call', ({ direction, name }) => {
      if (direction === 'to-page') note('talks');
      else if (isCommand(name as PluginMethod)) note('is-called');
    });
    wrapMethod(HTMLFormElement.prototype, 'submit', () => note('sends-data'));

    const noteDate = (): void => void (this.#readsDate ||= /wasm/.test(new Error().stack ?? ''));
    window.Date = new Proxy(Date, {
      construct(Stepped, args) {
        if (args.length === 0) noteDate();
        return Reflect.construct(Stepped, args) as Date;
      },
    });
  }

  #point(canvas: HTMLCanvasElement, type: string, { x, y }: Point): void {
    canvas.dispatchEvent(
      new PointerEvent(type, { clientX: x, clientY: y, pointerId: 1, pointerType: 'mouse' }),
    );
  }

  #rest(at?: Point): void {
    const canvas = this.#canvas;
    this.#point(canvas, 'pointerenter', at ?? AWAY);
    this.#point(canvas, 'pointermove', at ?? AWAY);
    if (!at) this.#point(canvas, 'pointerleave', AWAY);
  }

  #tryInput(share: number): ProbedFrame['areas'] {
    const canvas = this.#canvas;
    canvas.parentElement!.dispatchEvent(new FocusEvent('focusin'));
    const key = KEYS[this.#keysPressed++ % KEYS.length]!;
    for (const type of ['keydown', 'keyup']) window.dispatchEvent(new KeyboardEvent(type, key));
    this.#point(canvas, 'pointerenter', AWAY);
    this.#map ??= new LinkMap(innerWidth, innerHeight, (x, y) => this.#click(canvas, { x, y }));
    return this.#map.update(share);
  }

  #click(canvas: HTMLCanvasElement, at: Point): Link | undefined {
    this.#point(canvas, 'pointermove', at);
    const { cursor } = canvas.style;
    if (cursor === 'none') this.#deed ??= 'hides-pointer';
    // Clicks would select the text, which changes the picture and is no doing of the movie's.
    if (cursor === 'text') return undefined;
    const opened: Link[] = (this.#opened = []);
    this.#point(canvas, 'pointerdown', at);
    this.#point(canvas, 'pointerup', at);
    this.#opened = undefined;
    // A movie that was given no clickTAG asks for this.
    const links = opened.filter(({ url }) => !/(^|\/)(undefined|null)$|^$/.test(url));
    if (new Set(links.map(({ url }) => url)).size > 1) this.#deed ??= 'opens-several';
    if (links.length === 0 && cursor === 'pointer') this.#hasDeadButton = true;
    return links[0];
  }
}
