import { posix } from 'node:path';
import { relativeUrl } from '../archive/resolve.js';
import { html, Markup } from '../html.js';
import type { Entry } from './entries.js';
import { wrapperPath } from '../archive/file-kinds.js';
import { scriptTag } from '../pages/upgrade.js';

/** Flash's own default, for a movie whose stage has no size. */
const DEFAULT_STAGE = { width: 550, height: 400 };

function movieMarkup(entry: Entry, url: string, clickUrl: string | undefined): Markup {
  const size = (side: 'width' | 'height'): number =>
    entry[side]! >= 1 ? Math.round(entry[side]!) : DEFAULT_STAGE[side];
  const flashVars =
    clickUrl && entry.clickTags?.map((name) => `${name}=${encodeURIComponent(clickUrl)}`).join('&');
  return html`<object
    type="application/x-shockwave-flash"
    data="${url}"
    width="${size('width')}"
    height="${size('height')}"
  >
    ${flashVars && html`<param name="flashvars" value="${flashVars}" />`}
    <p>This movie cannot be played here. <a href="${url}">Download it.</a></p>
  </object>`;
}

function bannerMarkup({ path, width, engine }: Entry, url: string): Markup {
  return html`<presentor-banner
    src="${url}"
    ${engine && html`engine="${relativeUrl(path, engine)}"`}
    ${width ? html`style="max-width: ${width}px"` : ''}
    ><p>This banner cannot be played here. <a href="${url}">See its XML.</a></p></presentor-banner
  >`;
}

/** Ad servers laid a link over a banner that had no button of its own. */
function linkMarkup(banner: Markup, { width }: Entry, clickUrl: string): Markup {
  const size = width! >= 1 ? Math.round(width!) : DEFAULT_STAGE.width;
  // prettier-ignore
  return html`<div style="position: relative; max-width: ${size}px; line-height: 0">${banner}<a href="${clickUrl}"
    target="_blank" rel="noopener" aria-label="Open the advertised page" style="position: absolute; inset: 0"></a></div>`;
}

/** Whether enough is known of a movie or banner to give it a page. */
export function canWrap(entry: Entry): boolean {
  return entry.kind === 'banner' ? entry.playback !== 'none' : entry.swfVersion !== undefined;
}

/** A page that shows a movie or banner at its own size. */
export function wrapperPage(entry: Entry, clickUrl?: string): string {
  const path = wrapperPath(entry.path);
  const url = relativeUrl(path, entry.path);
  const banner = entry.kind === 'banner' ? bannerMarkup(entry, url) : movieMarkup(entry, url, clickUrl);
  const lines = [
    new Markup('<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">'),
    new Markup(scriptTag(path)),
    html`<title>${posix.basename(entry.path)}</title>`,
    // These attributes need no style sheet, and let a frame of the movie's size show all of it.
    new Markup('</head>\n<body marginwidth="0" marginheight="0">'),
    clickUrl && entry.hasButton === false ? linkMarkup(banner, entry, clickUrl) : banner,
    new Markup('</body>\n</html>\n'),
  ];
  return lines.map(({ source }) => source).join('\n');
}
