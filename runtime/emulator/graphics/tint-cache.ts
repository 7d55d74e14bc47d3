/** Large enough for a glyph. Larger bitmaps are few, and tinting them in script would be the slower way. */
const LARGEST_SIDE = 128;
const TINTS_A_BITMAP = 8;

const tints = new WeakMap<object, Map<string, HTMLCanvasElement>>();

/** To be called whenever a bitmap's pixels change. */
export function forgetTints(bitmap: object): void {
  tints.delete(bitmap);
}

/** `terms` holds a factor and an offset for each of red, green, blue and alpha. */
function tinted(bitmap: HTMLCanvasElement, terms: readonly number[]): HTMLCanvasElement {
  const known = tints.get(bitmap) ?? new Map<string, HTMLCanvasElement>();
  const key = terms.join();
  let copy = known.get(key);
  if (copy) return copy;

  copy = document.createElement('canvas');
  copy.width = bitmap.width;
  copy.height = bitmap.height;
  const context = copy.getContext('2d', { willReadFrequently: true })!;
  context.drawImage(bitmap, 0, 0);
  const image = context.getImageData(0, 0, copy.width, copy.height);
  const { data } = image;
  for (let index = 0; index < data.length; index++) {
    const channel = (index % 4) * 2;
    data[index] = data[index]! * terms[channel]! + terms[channel + 1]! * 255;
  }
  context.putImageData(image, 0, 0);
  if (known.size >= TINTS_A_BITMAP) known.clear();
  tints.set(bitmap, known.set(key, copy));
  return copy;
}

/**
 * The canvas renderer colours a bitmap with an SVG filter, which costs a pass over the whole canvas, and each letter
 * of device text is such a bitmap. This draws small ones from a cache of coloured copies instead.
 */
export function cacheTintedBitmaps(context: CanvasRenderingContext2D): CanvasRenderingContext2D {
  const drawImage = (bitmap: HTMLCanvasElement, ...box: number[]): void =>
    CanvasRenderingContext2D.prototype.drawImage.apply(context, [bitmap, ...box] as never);
  context.drawImage = (source, ...box: number[]) => {
    const bitmap = source as HTMLCanvasElement;
    const small = bitmap.width <= LARGEST_SIDE && bitmap.height <= LARGEST_SIDE;
    const values =
      small &&
      context.filter !== 'none' &&
      context.canvas.querySelector('feColorMatrix')?.getAttribute('values');
    if (!values) return drawImage(bitmap, ...box);
    const matrix = values.split(' ').map(Number);
    const terms = [0, 1, 2, 3].flatMap((row) => [matrix[row * 6]!, matrix[row * 5 + 4]!]);
    // A fade would otherwise fill the cache with a copy for each step.
    if (terms[7] === 0 && terms[6]! <= 1) {
      context.globalAlpha = Math.max(terms[6]!, 0);
      terms[6] = 1;
    }
    // The renderer resets the filter and the alpha after each bitmap.
    context.filter = 'none';
    drawImage(tinted(bitmap, terms), ...box);
  };
  return context;
}
