import { Component, createElement, createRef, type ObjectHTMLAttributes, type ReactNode } from 'react';
import type { MovieElement } from '../../bridge/plugin-methods.js';
import type { MovieSettings } from '../configure.js';
import { type FlashVars, paramsOf } from '../embed.js';
import { MANUAL } from '../markup/marks.js';
import { watcher } from '../markup/watcher.js';
import { FLASH_TYPE, hasPlayerVersion, playerVersion } from '../plugin/version.js';

interface ParamProps {
  allowFullScreen?: boolean;
  allowFullScreenInteractive?: boolean;
  allowNetworking?: 'all' | 'internal' | 'none';
  allowScriptAccess?: 'always' | 'sameDomain' | 'never';
  align?: 'l' | 't' | 'r';
  base?: string;
  bgcolor?: string;
  browserZoom?: 'scale' | 'noscale';
  fullScreenAspectRatio?: 'portrait' | 'landscape';
  loop?: boolean;
  menu?: boolean;
  play?: boolean;
  quality?: 'low' | 'autolow' | 'autohigh' | 'medium' | 'high' | 'best';
  salign?: 'l' | 't' | 'r' | 'b' | 'tl' | 'tr' | 'bl' | 'br';
  scale?: 'default' | 'showall' | 'noborder' | 'exactfit' | 'noscale';
  seamlessTabbing?: boolean;
  wmode?: 'window' | 'direct' | 'opaque' | 'transparent' | 'gpu';
}

const PARAM_PROPS: readonly string[] = [
  'allowFullScreen',
  'allowFullScreenInteractive',
  'allowNetworking',
  'allowScriptAccess',
  'align',
  'base',
  'bgcolor',
  'browserZoom',
  'fullScreenAspectRatio',
  'loop',
  'menu',
  'play',
  'quality',
  'salign',
  'scale',
  'seamlessTabbing',
  'wmode',
] satisfies (keyof ParamProps)[];

const OTHER_MOVIE_PROPS = ['src', 'flashVars', 'settings', 'children'];

/** Other props go to the `<object>`. Children are the alternative content. */
export interface ReactSWFProps
  extends ParamProps, Omit<ObjectHTMLAttributes<HTMLObjectElement>, 'data' | 'type' | keyof ParamProps> {
  src: string;
  flashVars?: FlashVars;
  /** This movie's exceptions to the page's settings. */
  settings?: MovieSettings;
}

/** The version that pages are told of, such as `32.0.0`. */
export function getFPVersion(): string {
  return playerVersion().join('.');
}

export function isFPVersionSupported(version: string): boolean {
  return hasPlayerVersion(version);
}

function pick(props: ReactSWFProps, isWanted: (name: string) => boolean): Record<string, string> {
  return Object.fromEntries(Object.entries(props).filter(([name]) => isWanted(name)));
}

/** A movie, with react-swf's props. As there, `src` and the params are read once: change `key` to start again. */
export class ReactSWF<Callbacks = unknown> extends Component<ReactSWFProps> {
  static getFPVersion = getFPVersion;
  static isFPVersionSupported = isFPVersionSupported;

  readonly #object = createRef<MovieElement<Callbacks>>();
  readonly #src = this.props.src;
  readonly #params = paramsOf({
    flashVars: this.props.flashVars,
    settings: this.props.settings,
    params: pick(this.props, (name) => PARAM_PROPS.includes(name)),
  });

  /** The `<object>`, which has the movie's callbacks and the plugin's methods. Null while not mounted. */
  getFPDOMNode(): MovieElement<Callbacks> | null {
    return this.#object.current;
  }

  // The movie stops when its element leaves the page, so StrictMode's simulated unmount does not restart it.
  override componentDidMount(): void {
    watcher().adopt(this.#object.current);
  }

  override render(): ReactNode {
    if (!this.#src) throw new TypeError("Afterflash: ReactSWF needs the movie's URL as src.");
    const { children } = this.props;
    const attributes = pick(this.props, (name) => ![...PARAM_PROPS, ...OTHER_MOVIE_PROPS].includes(name));
    return createElement(
      'object',
      // Marked so that the classic script leaves server-rendered markup alone until it is hydrated.
      { ...attributes, ref: this.#object, type: FLASH_TYPE, data: this.#src, [MANUAL]: '' },
      this.#params.map(([name, value]) => createElement('param', { key: name, name, value })),
      // The watcher would wrap bare text in an element that React does not know about.
      children == null ? null : createElement('span', null, children),
    );
  }
}
