import type { MovieElement } from '../bridge/plugin-methods.js';
import { checkSettings, MOVIE_SETTINGS, type MovieSettings, textOfSetting } from './configure.js';
import { createFlashObject } from './markup/create-object.js';
import { NOTICE_TAG } from './markup/marks.js';
import { watcher } from './markup/watcher.js';

/** Pairs that are encoded for you, or a string that is encoded already. */
export type FlashVars = string | Readonly<Record<string, string | number | boolean | null | undefined>>;

export interface EmbedOptions {
  /** The movie's URL. */
  src: string;
  id?: string;
  /** Pixels, or a percentage such as `100%`. Default: 300. */
  width?: number | string;
  /** Default: 150. */
  height?: number | string;
  flashVars?: FlashVars;
  /** The plugin's params, such as `wmode` and `allowScriptAccess`. */
  params?: Readonly<Record<string, string | number | boolean | undefined>>;
  /** This movie's exceptions to the page's settings. */
  settings?: MovieSettings;
}

export interface EmbeddedMovie<Callbacks = unknown> {
  /** Has the movie's callbacks and the plugin's methods. */
  readonly element: MovieElement<Callbacks>;
  /** The way the movie plays, or `none` if it failed or was removed first. It never rejects. */
  readonly started: Promise<'native' | 'emulated' | 'light' | 'none'>;
  /** Stops the movie, and puts back what the container held. */
  remove(): void;
}

function givenEntries<T>(record: Readonly<Record<string, T>>): [string, NonNullable<T>][] {
  return Object.entries(record).filter((entry): entry is [string, NonNullable<T>] => entry[1] != null);
}

/** The `<param>` elements of a movie, as names and values. Throws at a bad setting. */
export function paramsOf({
  flashVars,
  params = {},
  settings = {},
}: Omit<EmbedOptions, 'src'>): [string, string][] {
  const encoded =
    typeof flashVars === 'object'
      ? givenEntries(flashVars ?? {})
          .map((pair) => pair.map((part) => encodeURIComponent(part)).join('='))
          .join('&')
      : flashVars;
  return [
    ...givenEntries({ ...params, ...(encoded && { flashVars: encoded }) }),
    ...checkSettings(settings, MOVIE_SETTINGS),
  ].map(([name, value]) => [name, textOfSetting(value)]);
}

/** Plays a movie in a container, given as an element or an id. What it holds is the alternative content. */
export function embed<Callbacks = unknown>(
  container: Element | string,
  options: EmbedOptions,
): EmbeddedMovie<Callbacks> {
  const parent = typeof container === 'string' ? document.getElementById(container) : container;
  if (!parent?.isConnected) throw new TypeError('Afterflash: embed needs an element of the page, or its id.');
  if (typeof options?.src !== 'string' || !options.src.trim())
    throw new TypeError("Afterflash: embed needs the movie's URL as src.");
  const { src, id, width, height } = options;
  const element = createFlashObject(givenEntries({ data: src, id, width, height }), paramsOf(options));
  const alternative = [...parent.childNodes];
  const page = watcher();
  page.watch(parent);
  parent.replaceChildren(element);
  return {
    element: element as HTMLElement as MovieElement<Callbacks>,
    started: page.adopt(element)?.started ?? Promise.resolve('none'),
    remove() {
      parent.querySelector(`:scope>${NOTICE_TAG},:scope>div>${NOTICE_TAG}`)?.remove();
      element.replaceWith(...(element.parentNode ? alternative : []));
      page.adopt();
    },
  };
}
