/**
 * Ruffle keeps colours multiplied by their alpha, and its canvas renderer hands them to the browser as if they were
 * not, which darkens every translucent pixel. The image is a view of the core's memory, so it is copied to be mended.
 */
export function withStraightAlpha(image: ImageData): ImageData {
  let mended: Uint8ClampedArray<ArrayBuffer> | undefined;
  const { data } = image;
  for (let index = 3; index < data.length; index += 4) {
    const alpha = data[index]!;
    if (alpha === 0 || alpha === 255) continue;
    mended ??= data.slice();
    for (let channel = index - 3; channel < index; channel++)
      mended[channel] = (data[channel]! * 255) / alpha;
  }
  return mended ? new ImageData(mended, image.width) : image;
}
