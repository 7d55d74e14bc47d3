type Side = 'width' | 'height';

const EDGES = { width: ['left', 'right'], height: ['top', 'bottom'] };

function sumOf(style: CSSStyleDeclaration, side: Side, properties: readonly string[]): number {
  let sum = 0;
  for (const edge of EDGES[side]) {
    for (const property of properties)
      sum += parseFloat(style.getPropertyValue(property.replace('*', edge))) || 0;
  }
  return sum;
}

/** The width or height that the content of an element will have when `display: none` is gone, if its styles tell. */
export function lengthWhenShown(element: Element | null, side: Side): number | undefined {
  if (!element) return undefined;
  const style = getComputedStyle(element);
  if (element.getClientRects().length > 0 && style.display !== 'inline') {
    return (
      (side === 'width' ? element.clientWidth : element.clientHeight) - sumOf(style, side, ['padding-*'])
    );
  }
  const frame = sumOf(style, side, ['padding-*', 'border-*-width']);
  const inside = (length: number): number => length - (style.boxSizing === 'border-box' ? frame : 0);
  const given = style[side];
  if (given.endsWith('px')) return inside(parseFloat(given));
  const around = lengthWhenShown(element.parentElement, side);
  if (around === undefined) return undefined;
  if (given.endsWith('%')) return inside((around * parseFloat(given)) / 100);
  const fillsParent = side === 'width' || style.position === 'absolute' || style.display === 'inline';
  return fillsParent ? around - frame - sumOf(style, side, ['margin-*']) : undefined;
}
