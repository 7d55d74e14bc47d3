import { pageState } from '../../../bridge/page-state.js';
import type { Report } from '../../diagnostics.js';
import { assetUrl } from '../../settings.js';
import type { FontContext } from '../context/banner-context.js';
import { unknownFont } from '../document/warnings.js';
import { waitAtMost } from '../wait.js';
import shipped from './font-faces.json' with { type: 'json' };

/** By `fontMC`. The system's font comes first, so that a browser fetches ours only when that is missing. */
const FAMILIES = [
  '"Silkscreen ReMix E",Silkscreen,afterflash-silkscreen,monospace',
  'Arial,"Liberation Sans",Arimo,afterflash-arimo,sans-serif',
  '"Times New Roman","Liberation Serif",Tinos,afterflash-tinos,serif',
  'Impact,afterflash-anton,sans-serif',
];
const FACE_NAMES = [/^silkscreen/i, /^(arial|_sans)$/i, /^(times( new roman)?|_serif)$/i, /^impact$/i];
const SECONDS_TO_WAIT = 3;

/** A font that is declared inside a shadow root is ignored, so ours go to the document, under names of their own. */
function declareFonts(): true {
  for (const { name, subsets, faces } of shipped.fonts) {
    for (const subset of subsets as (keyof typeof shipped.subsets)[]) {
      for (const face of faces) {
        const [weight, style] = face.split('-');
        const source = `url("${assetUrl(`fonts/${name}-${subset}-${face}.woff2`)}")`;
        const unicodeRange = shipped.subsets[subset];
        document.fonts.add(
          new FontFace(`afterflash-${name}`, source, { weight, style, unicodeRange, display: 'swap' }),
        );
      }
    }
  }
  return true;
}

/** The CSS font family for a `fontMC` number. An unknown one is Arial, with a warning. */
export function fontFamily(fontMC: number, { settings, report, fonts }: FontContext): string {
  pageState('fonts', declareFonts);
  const family = settings.fonts[fontMC] ?? fonts.get(fontMC) ?? FAMILIES[fontMC];
  if (!family) report({ severity: 'warning', code: 'unknown-font', message: unknownFont(fontMC) });
  return family ?? FAMILIES[1]!;
}

/** The CSS font family for the list in a `<font face>` or a stylesheet. */
export function familyOfFaces(faces: string, fonts?: FontContext['fonts']): string {
  pageState('fonts', declareFonts);
  const families = faces.split(',').map((written) => {
    const face = written.replace(/["'\\]/g, '').trim();
    if (/^(_typewriter|mono)$/i.test(face)) return 'monospace';
    if (/^(serif|sans-serif|monospace)$/i.test(face)) return face;
    const common = FAMILIES[FACE_NAMES.findIndex((name) => name.test(face))] ?? `"${face}"`;
    return [fonts?.get(face.toLowerCase()) ?? [], common].flat().join();
  });
  return [...families, FAMILIES[1]].join();
}

/** Resolves once the fonts of an element's text are there, or have taken too long. It must be in the document. */
export async function fontsLoaded(element: HTMLElement, report: Report): Promise<void> {
  // Laying text out is what starts the download of a font.
  element.getBoundingClientRect();
  const family = getComputedStyle(element).fontFamily;
  const isOurs = (face: FontFace): boolean =>
    face.family.includes('afterflash-') || family.includes(face.family);
  const loading = [...document.fonts].filter((face) => face.status === 'loading' && isOurs(face));
  const loads = loading.map((face) =>
    face.loaded.catch(() => {
      // A banner's own fonts report their failures themselves.
      if (/afterflash-\d/.test(face.family)) return;
      const message = `The font ${face.family} did not load, so another is used. Check that afterflash/fonts/ is on the server.`;
      report({ severity: 'warning', code: 'download-failed', message });
    }),
  );
  if (loads.length) await waitAtMost(SECONDS_TO_WAIT, Promise.all(loads));
}
