// The imports come from https://github.com/ruffle-rs/ruffle/blob/v0.6.0/web/src/lib.rs and the files beside it.
import loadBindings, { type RuffleBuilder } from 'ruffle-bindings';
import type { MovieRequest } from './fetch-step.js';
import type { RunningExtensions } from './extensions/running-extensions.js';
import type { MovieGraphics } from './graphics/movie-graphics.js';
import type { MovieInput } from './input/movie-input.js';
import { ImportHooks } from './core/import-hooks.js';

/** Everything that one movie's core does to the world outside its canvas goes through these. */
export interface CoreHooks {
  input: MovieInput;
  audioContext: object;
  copySamples(interleaved: Float32Array): void;
  callPage: (name: string, args: unknown[]) => unknown;
  fetch(request: MovieRequest): Promise<Response>;
  /** A request to open a URL; an empty target is the movie's own window. */
  navigate(url: string, target: string): void;
  submit(form: HTMLFormElement): void;
  savedData: { readonly localStorage: object | undefined };
  now(): number;
  viewport: { width: number; height: number; pixelRatio: number };
  graphics: MovieGraphics;
  extensions: RunningExtensions;
  log(line: string): void;
}

function hookImports(imports: ImportHooks, hooks: CoreHooks): void {
  imports.redirect('assign', () => ({ assign: (url: string) => hooks.navigate(url, '') }));
  imports.redirect('open', () => ({ open: (url: string, target: string) => hooks.navigate(url, target) }));
  imports.redirect('submit', (form: HTMLFormElement) => ({ submit: () => hooks.submit(form) }), 0);
  imports.redirect('localStorage', () => hooks.savedData);
  hooks.input.hookImports(imports);
  imports.replace('fetch', () => (_window: unknown, request: MovieRequest) => hooks.fetch(request));
  imports.replace('now', () => () => hooks.now(), 1);
  // The core asks for these on every tick. Answering from a cache spares the page a layout each time.
  imports.replace('clientWidth', () => () => hooks.viewport.width);
  imports.replace('clientHeight', () => () => hooks.viewport.height);
  imports.replace('devicePixelRatio', () => () => hooks.viewport.pixelRatio);
  hooks.graphics.hookImports(imports);
  hooks.extensions.tell((own) => own.hookImports?.(imports));
  // The core's tracing writes to the page's performance timeline, which keeps every entry for ever.
  for (const name of ['mark', 'measure']) imports.replace(name, () => () => undefined);
  const noGamepads: never[] = [];
  imports.replace('getGamepads', () => () => noGamepads);
}

/** Old libraries overwrite some of these: MooTools `Request` and `Window`, and reflection.js `Reflect`. */
const SAFE_GLOBALS = {
  Window: { [Symbol.hasInstance]: (value: unknown): boolean => value === window },
  Request: function Request(url: string, init: object): MovieRequest {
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
};

/**
 * A WebAssembly instance for one movie. Movies that shared one would answer each other's callbacks, crash together,
 * and never give memory back.
 */
export async function instantiateCore(
  module: WebAssembly.Module,
  hooks: CoreHooks,
): Promise<{ builder: RuffleBuilder; exports: { memory: WebAssembly.Memory } }> {
  const log = (line: string): void => hooks.log(line);
  const globals = {
    ...SAFE_GLOBALS,
    OffscreenCanvas: globalThis.OffscreenCanvas,
    VideoDecoder: globalThis.VideoDecoder,
    AudioContext: function AudioContext(): object {
      return hooks.audioContext;
    },
    console: { log, warn: log, error: log },
  };
  hooks.extensions.tell((own) => Object.assign(globals, own.globals));
  const bindings = loadBindings({
    helpers: {
      callPage(name, args) {
        try {
          return hooks.callPage(name, args);
        } catch (error) {
          // An exception must not unwind the core.
          reportError(error);
          return undefined;
        }
      },
      copySamples: (_buffer, interleaved) => hooks.copySamples(interleaved),
    },
    hookImports(imports) {
      hookImports(new ImportHooks(imports), hooks);
      return imports;
    },
    globals,
  });
  const exports = await bindings.default({ module_or_path: module });
  return { builder: new bindings.RuffleInstanceBuilder(), exports };
}
