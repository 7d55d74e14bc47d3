import { PNG } from 'pngjs';

/** @typedef {keyof typeof PLAYER_TAGS} Side */

/** What a site owner adds to a page that has its own embed script. */
export const PLAYER_TAGS = {
  ours: '<script src="/afterflash.js"></script>',
  stock: `<script>window.RufflePlayer = { config: { autoplay: 'on', splashScreen: false, unmuteOverlay: 'hidden' } }</script>
    <script src="/npm/@ruffle-rs/ruffle/ruffle.js"></script>`,
};

const HEADS = {
  ours: '<script src="/swfobject.js"></script>',
  stock: `${PLAYER_TAGS.stock}<script>var module = {}</script><script src="/npm/swfobject/index.js"></script>`,
};

/**
 * The same page for both sides, but for the scripts in its head.
 * @param {Side} side
 * @param {{ movie: string, count?: number, width?: number, height?: number, style?: string, script?: string }} options
 */
export function moviePage(side, { movie, count = 1, width = 200, height = 150, style = '', script = '' }) {
  const ids = Array.from({ length: count }, (_, index) => `movie${index}`);
  /** @param {string} id */
  const embed = (id) =>
    `swfobject.embedSWF('${movie}', '${id}', ${width}, ${height}, '9', false, {}, { allowScriptAccess: 'always' });`;
  return `<!doctype html>
    ${HEADS[side]}
    <style>body { margin: 0; font-size: 0 } span { display: inline-block } ${style}</style>
    <script>${script} ${ids.map(embed).join('\n')}</script>
    <body>${ids.map((id) => `<span><div id="${id}"></div></span>`).join('')}`;
}

/** Smooth and dark, like a photo of dusk. */
export function photo(width = 1200, height = 300) {
  const png = new PNG({ width, height });
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const hill = Math.sin(x / 90) * 40 + Math.sin(x / 23 + y / 31) * 12;
      png.data.set([70 + hill, 40 + y / 4, 110 + hill / 2 - y / 5, 255], (y * width + x) * 4);
    }
  }
  return PNG.sync.write(png);
}

/** What Slideshow.hx shows. */
export const PANNING_BANNER = `<presentor>
  <maskwidth>900</maskwidth><maskheight>300</maskheight>
  <slide nr="1" duration="30">
    <slideitem filetype="image">
      <filename>photo.png</filename><duration transition="linear">30</duration><startXMOVE>-300</startXMOVE>
    </slideitem>
  </slide>
</presentor>`;

/**
 * Each slide shows the panning photo under five captions.
 * @param {number} slides
 */
export function longBanner(slides) {
  /** @param {number} row */
  const caption = (row) => `<slideitem filetype="text"><showtext>Caption ${row}</showtext>
    <textfieldwidth>300</textfieldwidth><startY>${row * 40}</startY><duration>30</duration></slideitem>`;
  const [slide] = /** @type {RegExpExecArray} */ (/<slide .*<\/slide>/s.exec(PANNING_BANNER));
  const full = slide.replace('</slide>', `${[1, 2, 3, 4, 5].map(caption).join('')}</slide>`);
  const numbered = Array.from({ length: slides }, (_, index) => full.replace('nr="1"', `nr="${index + 1}"`));
  return PANNING_BANNER.replace(slide, numbered.join(''));
}
