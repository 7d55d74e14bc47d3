/** https://www.w3.org/TR/WCAG22/#target-size-minimum, and a little for rounding. */
const FINGER_PIXELS = 24.5;

/** Whether the visitor points with a finger, and not with a mouse. */
export function hasTouchScreen(): boolean {
  return matchMedia('(pointer: coarse)').matches;
}

/** The viewport that a phone scales. A frame's own is never scaled, and that of another origin cannot be read. */
export function scaledViewport(): VisualViewport {
  let outer: Window = window;
  while (outer.frameElement) outer = outer.parent;
  return outer.visualViewport!;
}

/** How large one of the page's pixels is on the screen. A phone shows a page without a viewport tag at about 0.4. */
export function screenScale(): number {
  // A frame of another origin that is wider than the screen must have been shrunk at least that much.
  const { scale, width } = scaledViewport();
  return scale === 1 ? Math.min(1, screen.width / width) : scale;
}

/** By how much a control of this many of the page's pixels must grow for a finger. 1 where there is a mouse. */
export function growthForFingers(pixels: number): number {
  return hasTouchScreen() ? Math.max(1, FINGER_PIXELS / (pixels * screenScale())) : 1;
}
