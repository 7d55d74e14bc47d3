import loadBindings, { type CoreExports, type Imports, type RuffleBuilder } from 'ruffle-bindings';
import type { MovieGraphics } from '../graphics/movie-graphics.js';
import { withStraightAlpha } from '../graphics/straight-alpha.js';
import { forgetTints } from '../graphics/tint-cache.js';
import { GlyphCanvas } from './device-fonts.js';
import { createPageCall } from './page-call.js';
import { ShortTextDecoder } from './short-text-decoder.js';

export interface CoreRequest {
  url: string;
  method?: string;
  credentials?: RequestCredentials;
  body?: Blob;
  headers: Headers;
}

/** Everything that one movie's core does to the world outside its canvas goes through these. */
export interface CoreHooks {
  /** Aborting removes every listener that the core added, even if it has crashed. */
  signal: AbortSignal;
  audioContext: object;
  copySamples(interleaved: Float32Array): void;
  callPage: (name: string, args: unknown[]) => unknown;
  fetch(request: CoreRequest): Promise<Response>;
  /** A request to open a URL; an empty target is the movie's own window. */
  navigate(url: string, target: string): void;
  submit(form: HTMLFormElement): void;
  storageAllowed: boolean;
  now(): number;
  viewport: { width: number; height: number; pixelRatio: number };
  graphics: MovieGraphics;
  log(line: string): void;
}

type Import = (...args: unknown[]) => unknown;

function hookImports(imports: Imports, hooks: CoreHooks, exports: () => CoreExports): Imports {
  const names = Object.keys(imports);
  /** Imports carry a hash, and overloads share a name: `arity` tells them apart, where it is known. */
  const replace = (
    name: string,
    wrap: (original: Import) => (...args: never[]) => unknown,
    arity?: number,
  ): void => {
    const pattern = new RegExp(`^__wbg_${name}_[0-9a-f]{16}$`);
    const found = names.filter(
      (key) => pattern.test(key) && (arity === undefined || imports[key]!.length === arity),
    );
    if (found.length === 0) throw new Error(`Ruffle has no import named ${name}.`);
    for (const key of found) imports[key] = wrap(imports[key] as Import);
  };
  /** Strings arrive as pointers, so the original decodes them and calls a stand-in for the browser's object. */
  const redirect = (name: string, standIn: (target: never) => object, arity?: number): void => {
    const wrap =
      (original: Import) =>
      (target: never, ...args: unknown[]): unknown =>
        original(standIn(target), ...args);
    replace(name, wrap, arity);
  };

  redirect('assign', () => ({ assign: (url: string) => hooks.navigate(url, '') }));
  redirect('open', () => ({ open: (url: string, target: string) => hooks.navigate(url, target) }));
  redirect('submit', (form: HTMLFormElement) => ({ submit: () => hooks.submit(form) }), 0);
  redirect('addEventListener', (target: EventTarget) => ({
    addEventListener: (type: string, listener: EventListener, options?: object) =>
      target.addEventListener(type, listener, { ...options, signal: hooks.signal }),
  }));
  if (!hooks.storageAllowed) redirect('localStorage', () => ({}));
  replace('callExternalInterface', () => createPageCall(exports, hooks.callPage));
  replace('fetch', () => (_window: unknown, request: CoreRequest) => hooks.fetch(request));
  replace('now', () => () => hooks.now(), 1);
  // The core asks for these on every tick. Answering from a cache spares the page a layout each time.
  replace('clientWidth', () => () => hooks.viewport.width);
  replace('clientHeight', () => () => hooks.viewport.height);
  replace('devicePixelRatio', () => () => hooks.viewport.pixelRatio);
  redirect('getContext', (canvas: HTMLCanvasElement) => ({
    getContext: (kind: string, attributes: unknown) => hooks.graphics.getContext(canvas, kind, attributes),
  }));
  replace(
    'putImageData',
    (original) =>
      (context: CanvasRenderingContext2D, image: ImageData, ...at: number[]) => {
        forgetTints(context.canvas);
        original(context, withStraightAlpha(image), ...at);
      },
  );
  replace('bindFramebuffer', (original) => (gl: unknown, target: number, framebuffer: unknown) => {
    hooks.graphics.framebufferBound(target, framebuffer);
    original(gl, target, framebuffer);
  });
  for (const name of ['blitFramebuffer', 'drawArrays']) {
    replace(
      name,
      (original) =>
        (...args: unknown[]) =>
          hooks.graphics.draw(() => original(...args)),
    );
  }
  // The core's tracing writes to the page's performance timeline, which keeps every entry for ever.
  for (const name of ['mark', 'measure']) replace(name, () => () => undefined);
  const noGamepads: never[] = [];
  replace('getGamepads', () => () => noGamepads);
  return imports;
}

/** Old libraries own some of these names: MooTools replaces `Request` and `Window`, and reflection.js `Reflect`. */
const SAFE_GLOBALS = {
  Window: { [Symbol.hasInstance]: (value: unknown): boolean => value === window },
  Request: function Request(url: string, init: object): CoreRequest {
    return { ...init, url, headers: new Headers() };
  },
  Reflect: {
    get: (target: Record<string, unknown>, key: string): unknown => target[key],
    has: (target: object, key: string): boolean => key in target,
    ownKeys: (target: object): string[] => Object.keys(target),
    set(target: Record<string, unknown>, key: string, value: unknown): boolean {
      target[key] = value;
      return true;
    },
  },
  TextDecoder: ShortTextDecoder,
};

/**
 * A WebAssembly instance for one movie. Movies that shared one would answer each other's callbacks, crash together,
 * and never give memory back.
 */
export async function instantiateCore(module: WebAssembly.Module, hooks: CoreHooks): Promise<RuffleBuilder> {
  const log = (line: string): void => hooks.log(line);
  const bindings = loadBindings({
    helpers: {
      copySamples: (_buffer, interleaved) => hooks.copySamples(interleaved),
    },
    hookImports: (imports) => hookImports(imports, hooks, () => exports),
    globals: {
      ...SAFE_GLOBALS,
      OffscreenCanvas: GlyphCanvas,
      AudioContext: function AudioContext(): object {
        return hooks.audioContext;
      },
      console: { log, warn: log, error: log },
    },
  });
  const exports: CoreExports = await bindings.default({ module_or_path: module });
  return new bindings.RuffleInstanceBuilder();
}
