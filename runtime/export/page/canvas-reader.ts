import { toBase64 } from '../base64.js';
import { changedArea } from '../changed-area.js';
import type { Area, Patch, Size } from '../protocol.js';
import { setStageDrawn } from './stage.js';

/** Pixels go to the command as text in one message. A larger picture goes as a screenshot, which is compressed. */
const MAX_SENT_PIXELS = 4e6;

/** The elements under `root`, those in open shadow trees included. */
function elementsIn(root: ParentNode): Element[] {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    element,
    ...(element.shadowRoot ? elementsIn(element.shadowRoot) : []),
  ]);
}

function holds(outer: Element, inner: Node | null): boolean {
  return inner !== null && (inner === outer || holds(outer, (inner as ShadowRoot).host ?? inner.parentNode));
}

/** The movie's canvas, if it fills the stage pixel for pixel and nothing else shows there. */
function onlyCanvas(stage: HTMLElement, size: Size): HTMLCanvasElement | undefined {
  const shown = elementsIn(stage).filter((element) => element.checkVisibility({ opacityProperty: true }));
  const canvas = shown.find((element) => element instanceof HTMLCanvasElement);
  if (!canvas || canvas.width !== size.width || canvas.height !== size.height) return undefined;
  const [box, whole] = [canvas.getBoundingClientRect(), stage.getBoundingClientRect()];
  const fills = (['x', 'y', 'width', 'height'] as const).every((side) => box[side] === whole[side]);
  return fills && shown.every((element) => holds(element, canvas)) ? canvas : undefined;
}

/** Premultiplied RGBA, from the bottom row up. Undefined unless the canvas keeps its picture between frames. */
function readWebGl(canvas: HTMLCanvasElement): Uint8Array | undefined {
  const gl = canvas.getContext('webgl2');
  if (!gl?.getContextAttributes()?.preserveDrawingBuffer) return undefined;
  const framebuffer = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING) as WebGLFramebuffer | null;
  const packBuffer = gl.getParameter(gl.PIXEL_PACK_BUFFER_BINDING) as WebGLBuffer | null;
  const bytes = new Uint8Array(canvas.width * canvas.height * 4);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  gl.readPixels(0, 0, canvas.width, canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, packBuffer);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
  return bytes;
}

/** Makes premultiplied pixels what a screenshot gives: laid on the white page, or with straight alpha. */
function compose(rgba: Uint8ClampedArray, isTransparent: boolean): void {
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = rgba[at + 3]!;
    if (alpha === 255) continue;
    for (let channel = at; channel < at + 3; channel++)
      rgba[channel] = isTransparent ? alpha && (rgba[channel]! * 255) / alpha : rgba[channel]! + 255 - alpha;
    if (!isTransparent) rgba[at + 3] = 255;
  }
}

function cut({ data, width: whole }: ImageData, { left, top, width, height }: Area): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(width * height * 4);
  for (let row = 0; row < height; row++) {
    const start = ((top + row) * whole + left) * 4;
    bytes.set(data.subarray(start, start + width * 4), row * width * 4);
  }
  return bytes;
}

/** Takes an emulated movie's pictures from its canvas, which costs a fraction of a screenshot. */
export class CanvasReader {
  readonly #stage: HTMLElement;
  readonly #size: Size;
  readonly #isTransparent: boolean;
  /** The picture that the command has. */
  #sent?: Uint32Array;

  constructor(stage: HTMLElement, size: Size, isTransparent: boolean) {
    this.#stage = stage;
    this.#size = size;
    this.#isTransparent = isTransparent;
  }

  /** Undefined if only a screenshot gives the picture. */
  pixels(): ImageData | undefined {
    const { width, height } = this.#size;
    const canvas = onlyCanvas(this.#stage, this.#size);
    const upsideDown = canvas && readWebGl(canvas);
    // While the stage is not drawn, the browser does not compose the page after each frame.
    setStageDrawn(this.#stage, !upsideDown);
    if (!upsideDown) return undefined;
    const picture = new ImageData(width, height);
    for (let row = 0, length = width * 4; row < height; row++)
      picture.data.set(upsideDown.subarray(row * length, (row + 1) * length), (height - 1 - row) * length);
    compose(picture.data, this.#isTransparent);
    return picture;
  }

  /** What has changed since the last call. Posting it would cost six times as much: DevTools repeats each body as JSON. */
  takeChange(): Patch | 'same' | 'screenshot' {
    const picture = this.#size.width * this.#size.height > MAX_SENT_PIXELS ? undefined : this.pixels();
    const before = this.#sent;
    this.#sent = picture && new Uint32Array(picture.data.buffer);
    if (!picture) {
      setStageDrawn(this.#stage, true);
      return 'screenshot';
    }
    const area = before
      ? changedArea(before, this.#sent!, picture.width)
      : { left: 0, top: 0, ...this.#size };
    return area ? { ...area, base64: toBase64(cut(picture, area)) } : 'same';
  }
}
