import { type Params, sourceOf } from '../runtime/markup/params.js';
import type { MovieDescription } from '../runtime/movie/description.js';
import { MOVIE_SETTINGS, readSettings } from './configure.js';

function resolve(written: string, base: string): string {
  try {
    return new URL(written, base).href;
  } catch {
    // Loading it fails, and that is reported with the text as written.
    return written;
  }
}

/** `base="."` was the idiom for the movie's own folder, while other paths started from the page. */
function baseOf(written: string | undefined, movieUrl: string, pageUrl: string): string | undefined {
  if (!written) return undefined;
  return written === '.' ? resolve('.', movieUrl) : resolve(written.replace(/\/?$/, '/'), pageUrl);
}

function colourOf(written: string): string | undefined {
  const digits = /^(?:#|0x)?([\da-f]{6}|[\da-f]{3}$)/.exec(written)?.[1];
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

/** The one description of a movie. A value that the plugin would not have understood gives the default. */
export function describeMovie(params: Params, pageUrl: string): MovieDescription {
  const word = (name: string): string => params.get(name)?.trim().toLowerCase() ?? '';
  const oneOf = <T extends string>(name: string, usual: T, ...others: T[]): T =>
    others.find((other) => other === word(name)) ?? usual;
  // Pages saved by Internet Explorer say -1 and 0.
  const isOff = (name: string): boolean => /^(false|no|0)$/.test(word(name));
  const url = resolve(sourceOf(params), pageUrl);
  const edges = /^[tblr]+$/.test(word('salign')) ? word('salign') : '';
  return {
    url,
    base: baseOf(params.get('base')?.trim(), url, pageUrl),
    id: params.get('id'),
    name: params.get('name'),
    flashVars: params.get('flashvars') ?? '',
    stage: {
      wmode: oneOf('wmode', 'window', 'opaque', 'transparent', 'direct', 'gpu'),
      scale: oneOf('scale', 'showall', 'noborder', 'exactfit', 'noscale'),
      salign: [...'tblr'].filter((edge) => edges.includes(edge)).join(''),
      quality: oneOf('quality', 'high', 'low', 'medium', 'best', 'autolow', 'autohigh'),
      bgcolor: colourOf(word('bgcolor')),
      menu: !isOff('menu'),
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
