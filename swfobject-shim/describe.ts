import { type Params, sourceOf } from '../runtime/markup/params.js';
import type { MovieDescription } from '../runtime/movie-description.js';
import { parseUrl } from '../runtime/url.js';
import { MOVIE_SETTINGS, readSettings } from './configure.js';

/** The parts of a description that differ between the files that one piece of markup names. */
export function describeFile(
  params: Params,
  pageUrl: string,
  origin = '',
): Pick<MovieDescription, 'url' | 'base' | 'flashVars'> {
  // A site that has moved to HTTPS still has its old address in its pages.
  const oldRoot = `${origin.replace('https:', 'http:')}/`;
  const resolve = (written: string, from: string): string => {
    // Loading what is no URL fails, and that is reported with the text as written.
    const url = parseUrl(written, from)?.href ?? written;
    return url.startsWith(oldRoot) ? origin + url.slice(oldRoot.length - 1) : url;
  };
  const url = resolve(sourceOf(params), pageUrl);
  const folder = params.get('base')?.trim() || undefined;
  // `base="."` was the idiom for the movie's own folder, while other paths started from the page.
  const base = folder === '.' ? resolve('.', url) : folder && resolve(folder.replace(/\/?$/, '/'), pageUrl);
  return { url, base, flashVars: params.get('flashvars') ?? '' };
}

function colourOf(written: string): string | undefined {
  const digits = /^(?:#|0x)?([\da-f]{6}|[\da-f]{3}$)/.exec(written)?.[1];
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

/** The one description of a movie. A value that the plugin would not have understood gives the default. */
export function describeMovie(params: Params, pageUrl: string, origin?: string): MovieDescription {
  const word = (name: string): string => params.get(name)?.trim().toLowerCase() ?? '';
  const oneOf = <T extends string>(name: string, usual: T, ...others: T[]): T =>
    others.find((other) => other === word(name)) ?? usual;
  // Pages saved by Internet Explorer say -1 and 0.
  const isOff = (name: string): boolean => /^(false|no|0)$/.test(word(name));
  const edges = /^[tblr]+$/.test(word('salign')) ? word('salign') : '';
  return {
    ...describeFile(params, pageUrl, origin),
    id: params.get('id'),
    name: params.get('name'),
    stage: {
      wmode: oneOf('wmode', 'window', 'opaque', 'transparent', 'direct', 'gpu'),
      scale: oneOf('scale', 'showall', 'noborder', 'exactfit', 'noscale'),
      salign: [...'tblr'].filter((edge) => edges.includes(edge)).join(''),
      quality: oneOf('quality', 'high', 'low', 'medium', 'best', 'autolow', 'autohigh'),
      bgcolor: colourOf(word('bgcolor')),
      menu: !isOff('menu'),
      seamlessTabbing: !isOff('seamlesstabbing'),
      fullScreenAspectRatio: word('fullscreenaspectratio') || undefined,
      allowFullScreen: ['allowfullscreen', 'allowfullscreeninteractive'].some((name) =>
        /^(true|yes|-?1)$/.test(word(name)),
      ),
    },
    play: !isOff('play'),
    loop: !isOff('loop'),
    allowScriptAccess: oneOf('allowscriptaccess', 'samedomain', 'always', 'never'),
    allowNetworking: oneOf('allownetworking', 'all', 'internal', 'none'),
    settings: readSettings(params, MOVIE_SETTINGS),
  };
}
