import type { Size } from '../../../runtime/export/protocol.js';
import type { SheetBanner } from '../../../runtime/light/sheet-format.js';
import { html, Markup } from '../../html.js';
import { scriptTag } from '../../pages/upgrade.js';
import type { AdFonts } from './ad-fonts.js';

export const AD_PAGE = 'index.html';

export interface Ad extends Size {
  title: string;
  clickUrl: string;
  /** URLs are relative to the page. */
  backup: string;
  content:
    | ({
        kind: 'banner';
        src: string;
        background: string;
        textEffects: 'original' | 'built-in';
        label?: string;
      } & AdFonts)
    | { kind: 'movie'; src: string; flashVars: string; params: Record<string, string>; clickTags: string[] };
}

/** A value as JavaScript that is safe inside a script element. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<\u2028\u2029]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

const OPEN_CLICK_TAG = `
document.getElementById("ad").addEventListener("click", function (event) {
  var isControl = event.composedPath().some(function (node) { return /^(BUTTON|INPUT)$/.test(node.tagName); });
  if (!clickTag || isControl) return;
  event.preventDefault();
  event.stopPropagation();
  window.open(clickTag);
}, true);`;

function scriptOf({ content, width, height, backup }: Ad): string {
  if (content.kind === 'banner') return OPEN_CLICK_TAG;
  const { src, flashVars, params, clickTags } = content;
  return `
var flashVars = ${literal(flashVars)};
if (clickTag) ${literal(clickTags)}.forEach(function (name) { flashVars += "&" + name + "=" + encodeURIComponent(clickTag); });
Afterflash.embed("ad", {
  src: ${literal(src)}, width: ${width}, height: ${height}, flashVars: flashVars,
  params: ${literal(params)}, settings: { poster: ${literal(backup)} }
});${clickTags.length > 0 ? '' : OPEN_CLICK_TAG}`;
}

type AdFacts = Omit<Ad, 'content'>;

/** The opening of the page, in the form that ad servers read: https://support.google.com/admanager/answer/7046799 */
function openingOf({ width, height, title, clickUrl }: AdFacts): Markup[] {
  return [
    new Markup('<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">'),
    new Markup(`<meta name="ad.size" content="width=${width},height=${height}">`),
    html`<title>${title}</title>`,
    new Markup(`<script>var clickTag = ${literal(clickUrl)};</script>`),
  ];
}

const backupOf = ({ backup, width, height, title }: AdFacts): Markup =>
  html`<img src="${backup}" width="${width}" height="${height}" alt="${title}" />`;

/** The page of a recording. It needs no request but for its pictures, so it plays from disk. */
export function recordedAdPage(ad: AdFacts, banner: SheetBanner, player: string): string {
  const styles = [
    'body { margin: 0 }',
    `#ad { position: relative; width: ${ad.width}px; height: ${ad.height}px }`,
    '#ad > * { position: absolute; left: 0; top: 0; width: 100%; height: 100% }',
  ];
  const lines = [
    ...openingOf(ad),
    new Markup(`<style>\n${styles.join('\n')}\n</style>\n</head>\n<body>`),
    html`<div id="ad" role="group" aria-label="${ad.title}">${backupOf(ad)}</div>`,
    new Markup(`<script id="recording" type="application/json">${literal(banner)}</script>`),
    new Markup(`<script>${player}</script>\n</body>\n</html>\n`),
  ];
  return lines.map(({ source }) => source).join('\n');
}

/** The page of a movie or Presentor banner that plays as itself. `firstScript` runs before ours. */
export function adPage(ad: Ad, firstScript?: string): string {
  const { width, height, content } = ad;
  const picture = backupOf(ad);
  const styles = [
    'body { margin: 0 }',
    `#ad { width: ${width}px; height: ${height}px; overflow: hidden; cursor: pointer }`,
    '#ad > *, #ad img { display: block }',
    ...(content.kind === 'banner'
      ? [`presentor-banner { height: 100%; background: ${content.background} }`, content.fontCss]
      : []),
  ];
  const isBuiltIn = content.kind === 'banner' && content.textEffects === 'built-in';
  const label = content.kind === 'banner' && content.label && html` aria-label="${content.label}"`;
  const lines = [
    ...openingOf(ad),
    ...(firstScript ? [html`<script src="${firstScript}"></script>`] : []),
    new Markup(scriptTag(AD_PAGE).replace('></', isBuiltIn ? ' data-text-effects="built-in"></' : '></')),
    ...(content.kind === 'banner' && Object.keys(content.fonts).length > 0
      ? [new Markup(`<script>Afterflash.configure({ fonts: ${literal(content.fonts)} });</script>`)]
      : []),
    new Markup(`<style>\n${styles.join('\n')}\n</style>\n</head>\n<body>`),
    content.kind === 'banner'
      ? // prettier-ignore
        html`<div id="ad"><presentor-banner src="${content.src}"${label}>${picture}</presentor-banner></div>`
      : html`<div id="ad">${picture}</div>`,
    new Markup(`<script>${scriptOf(ad)}\n</script>\n</body>\n</html>\n`),
  ];
  return lines.map(({ source }) => source).join('\n');
}
