import { pageState } from '../../../bridge/page-state.js';
import { clamp, createSvg, round, setAttributes } from '../dom.js';
import type { Bounds } from '../bounds.js';
import { grow } from '../bounds.js';
import {
  channelsOf,
  type Filter,
  type FilterSpace,
  type Geometry,
  geometryOf,
  type Primitive,
  primitivesOf,
  reachOf,
} from './primitives.js';

const UPRIGHT: FilterSpace = { scaleX: 1, scaleY: 1, rotation: 0 };

/** The CSS function for a filter that has one. Those are cheaper than SVG filters, and need no region. */
function cssFunctionOf({ kind, values }: Filter, { sigmaX, sigmaY, dx, dy }: Geometry): string | undefined {
  if (sigmaX !== sigmaY || kind === 'BEVEL') return undefined;
  if (kind === 'BLUR') return sigmaX ? `blur(${sigmaX}px)` : '';
  if (values.strength !== 1 || values.inner || values.knockout || values.hideObject) return undefined;
  const colour = `rgb(${channelsOf(values, 'color').join(' ')} / ${round(clamp(Number(values.alpha ?? 1)))})`;
  return `drop-shadow(${dx}px ${dy}px ${sigmaX}px ${colour})`;
}

/** Draws Flash filters through the CSS `filter` property. Any number of elements may share its value. */
export class FilterChain {
  readonly #parent: Node;
  readonly #definitions: { element: SVGElement; shape: string }[] = [];
  #svg?: SVGElement;

  /** Definitions are added to `parent` when needed. It must be in the same tree as the filtered elements. */
  constructor(parent: Node) {
    this.#parent = parent;
  }

  /** Returns the property's value. `area` is what a filtered element draws, from its own top left corner. */
  update(filters: readonly Filter[], area: Bounds, space = UPRIGHT): string {
    let region = area;
    const functions = filters.map((filter, index) => {
      const geometry = geometryOf(filter, space);
      region = grow(region, reachOf(geometry));
      return cssFunctionOf(filter, geometry) ?? this.#define(index, primitivesOf(filter, geometry), region);
    });
    return functions.join(' ').trim();
  }

  #define(index: number, primitives: Primitive[], region: Bounds): string {
    // Filters in an SVG with `display: none` do not apply in Firefox.
    this.#svg ??= createSvg(
      'svg',
      { class: 'definitions', width: 0, height: 0, 'aria-hidden': true },
      this.#parent,
    );
    const definition = (this.#definitions[index] ??= {
      shape: '',
      element: createSvg(
        'filter',
        {
          id: `filter${pageState('filters', () => ({ count: 0 })).count++}`,
          filterUnits: 'userSpaceOnUse',
          'color-interpolation-filters': 'sRGB',
        },
        this.#svg,
      ),
    });
    const { element } = definition;
    const shape = primitives.map(([tag, attributes]) => tag + Object.keys(attributes).join()).join();
    if (definition.shape !== shape) element.replaceChildren(...primitives.map(([tag]) => createSvg(tag, {})));
    definition.shape = shape;
    setAttributes(element, { ...region });
    primitives.forEach(([, attributes], position) => setAttributes(element.children[position]!, attributes));
    return `url(#${element.id})`;
  }
}
