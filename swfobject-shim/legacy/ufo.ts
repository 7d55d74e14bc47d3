// Unobtrusive Flash Objects 3.
import { watcher } from '../markup/watcher.js';
import { FLASH_TYPE, playerVersion } from '../plugin/version.js';
import { createCSS, hideById, whenParsed } from '../swfobject/page.js';
import { embedMarkup, pairsOf } from '../pairs.js';

type Options = Record<string, string | undefined>;

const REQUIRED = ['movie', 'width', 'height', 'majorversion', 'build'];
const OWN_OPTIONS = /^(movie|majorversion|build|setcontainercss|xi.*|on.*)$/;

/** UFO knew no minor versions. */
function hasFlashVersion(wantedMajor: number, wantedRelease: number): boolean {
  const [major, , release] = playerVersion();
  return major > wantedMajor || (major === wantedMajor && release >= wantedRelease);
}

function sizeContainer(container: HTMLElement, { width = '', height = '' }: Options): void {
  const length = (size: string): string => (/%/.test(size) ? size : `${size}px`);
  createCSS(`#${CSS.escape(container.id)}`, `width:${length(width)};height:${length(height)}`);
  if (width === '100%') createCSS('body', 'margin-inline:0;padding-inline:0');
  if (height === '100%') {
    createCSS('html', 'height:100%;overflow:hidden');
    createCSS('body', 'height:100%;margin-block:0;padding-block:0');
  }
}

function write(options: Options, container: HTMLElement | null): void {
  if (!container) return;
  container.style.visibility = 'visible';
  if (REQUIRED.some((name) => options[name] === undefined)) return;
  if (!hasFlashVersion(parseInt(`${options.majorversion}`), parseInt(`${options.build}`) || 0)) return;
  if (options.setcontainercss === 'true') sizeContainer(container, options);
  const attributes = pairsOf(options).filter(
    ([name, value]) => !OWN_OPTIONS.test(name) && value !== undefined,
  );
  container.innerHTML = embedMarkup([['type', FLASH_TYPE], ['src', options.movie], ...attributes]);
  watcher().adopt();
}

export const UFO = {
  create(options: Options, id: string): void {
    const show = hideById(id);
    whenParsed(() => {
      show();
      write(options, document.getElementById(id));
    });
  },
  get fv(): number[] {
    const [major, , release] = playerVersion();
    return [major, release];
  },
  getFlashVersion(): void {},
  hasFlashVersion,
  createCSS,
};
