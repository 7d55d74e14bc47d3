/** Large enough for a glyph. Larger bitmaps are few, and tinting them in script would be the slower way. */
const LARGEST_SIDE = 128;
const TINTS_A_BITMAP = 500;

type Region = [x: number, y: number, width: number, height: number];

const tints = new WeakMap<object, Map<string, HTMLCanvasElement>>();

/** To be called whenever a bitmap's pixels change. */
export function forgetTints(bitmap: object): void {
  tints.delete(bitmap);
}

/** `terms` holds a factor and an offset for each of red, green, blue and alpha. */
function tinted(bitmap: HTMLCanvasElement, region: Region, terms: readonly number[]): HTMLCanvasElement {
  const known = tints.get(bitmap) ?? new Map<string, HTMLCanvasElement>();
  const key = `${region.join()} ${terms.join()}`;
  let copy = known.get(key);
  if (copy) return copy;

  const [x, y, width, height] = region;
  copy = Object.assign(document.createElement('canvas'), { width, height });
  const context = copy.getContext('2d', { willReadFrequently: true })!;
  context.drawImage(bitmap, -x, -y);
  const image = context.getImageData(0, 0, width, height);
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

function activeTint(context: CanvasRenderingContext2D): number[] | undefined {
  if (context.filter === 'none') return undefined;
  const matrix = context.canvas
    .querySelector('feColorMatrix')
    ?.getAttribute('values')
    ?.split(' ')
    .map(Number);
  return matrix && [0, 1, 2, 3].flatMap((row) => [matrix[row * 6]!, matrix[row * 5 + 4]!]);
}

/**
 * The canvas renderer colours a bitmap with an SVG filter, which costs a pass over the whole canvas, and each letter
 * of device text is such a bitmap. This draws small ones from a cache of coloured copies instead.
 */
export function cacheTintedBitmaps(context: CanvasRenderingContext2D): CanvasRenderingContext2D {
  const draw = (bitmap: HTMLCanvasElement, boxes: number[]): void =>
    CanvasRenderingContext2D.prototype.drawImage.apply(context, [bitmap, ...boxes] as never);
  // The renderer always gives a source region and a target box.
  context.drawImage = (source, ...boxes: number[]) => {
    const bitmap = source as HTMLCanvasElement;
    const region = boxes.slice(0, 4) as Region;
    const small = region.slice(2).every((side) => side >= 1 && side <= LARGEST_SIDE);
    const terms = small ? activeTint(context) : undefined;
    if (!terms) return draw(bitmap, boxes);
    // A fade would otherwise fill the cache with a copy for each step.
    if (terms[7] === 0 && terms[6]! <= 1) {
      context.globalAlpha = Math.max(terms[6]!, 0);
      terms[6] = 1;
    }
    // The renderer resets the filter and the alpha after each bitmap.
    context.filter = 'none';
    draw(tinted(bitmap, region, terms), boxes.slice(4));
  };
  return context;
}
