import type { Report } from '../../diagnostics.js';
import { type Settings, settings as pageSettings } from '../../settings.js';
import type { TextEffect } from '../document/model.js';
import type { Warn } from '../document/warnings.js';
import { create, setStyles } from '../dom.js';
import type { FontContext } from '../context/banner-context.js';
import type { ItemContent } from '../context/item-content.js';
import { LetterView } from './letter-view.js';
import { MorphView, ORIGIN } from './morph-view.js';
import { AT_REST } from './pose.js';
import { usableRescale } from './read-effect.js';
import { extentOf, planEffect, type Scene } from './scene.js';
import { loadTypeface } from './typeface.js';

export interface BuiltInEffectOptions {
  /** The path of the effect's movie, which chooses the effect. The file is never read. */
  fileName?: string;
  effect: TextEffect;
  /** The rate at which the parameters count frames. Default: 30. */
  frameRate?: number;
  /** Default: the page's. */
  settings?: Settings;
  /** The banner's own. */
  fonts?: FontContext['fonts'];
  /** Gets diagnostics without a file or line. */
  report: Report;
}

/** The text in one piece for screen readers, and a layer for the letters, which they skip. */
function createElements(text: string, rescale: number): { element: HTMLElement; layer: HTMLElement } {
  const element = create('div', 'effect');
  const spoken = create('span', '', element);
  spoken.textContent = text;
  setStyles(spoken, { ...ORIGIN, overflow: 'hidden', 'clip-path': 'inset(50%)', 'white-space': 'pre' });
  const layer = create('div', '', element);
  layer.setAttribute('aria-hidden', 'true');
  setStyles(layer, {
    ...ORIGIN,
    transform: `scale(${rescale})`,
    'transform-origin': '0 0',
    'white-space': 'pre',
    'text-rendering': 'geometricPrecision',
    'user-select': 'none',
  });
  return { element, layer };
}

/** Draws a text effect without its movie. */
export function createBuiltInEffect(options: BuiltInEffectOptions): ItemContent {
  const { fileName, effect, frameRate = 30, settings = pageSettings(), report } = options;
  const fonts = options.fonts ?? new Map<string, string>();
  const warn: Warn = (code, message) => report({ severity: 'warning', code, message });
  const rescale = usableRescale(effect.rescale, warn);
  const { element, layer } = createElements(effect.text, rescale);
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  let drawing: { scene: Scene; letters: LetterView[]; morph?: MorphView } | undefined;
  let playing = false;
  let released = false;

  function render(time: number): void {
    if (!drawing) return;
    const { scene, letters, morph } = drawing;
    // With reduced motion the banner starts paused, perhaps mid-entrance, so draw the letters in place.
    const standing = reducedMotion.matches && !playing;
    const picture = standing ? { poses: letters.map(() => [AT_REST]) } : scene.at(time * frameRate);
    letters.forEach((letter, index) => letter.draw(picture.poses[index] ?? []));
    morph?.draw(picture.morph, () => extentOf(scene, picture));
  }

  return {
    element,
    async prepare() {
      const plan = planEffect(fileName, effect, warn);
      const { values } = plan;
      const { familyOf, measure } = await loadTypeface(effect.text, values, layer, {
        settings,
        report,
        fonts,
      });
      if (released) return;
      const scene = plan.arrange(measure);
      const morph = values.dodisplace ? new MorphView(layer) : undefined;
      const lettering = { values, rescale, familyOf, parent: morph?.content ?? layer };
      drawing = {
        scene,
        morph,
        letters: scene.pieces.map((piece, at) => new LetterView(piece, at, lettering)),
      };
    },
    bounds() {
      const { x = 0, y = 0, width = 0, height = 0 } = drawing?.scene.bounds ?? {};
      return { x: x * rescale, y: y * rescale, width: width * rescale, height: height * rescale };
    },
    render,
    seek: (time) => Promise.resolve(render(time)),
    setPlayback: (playback) => void (playing = playback.playing),
    release() {
      released = true;
      drawing = undefined;
      layer.replaceChildren();
    },
  };
}
