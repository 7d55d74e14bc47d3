import type { RuffleBuilder, RuffleHandle } from 'ruffle-bindings';
import type { ImportHooks } from '../core/import-hooks.js';
import type { FetchStep } from '../fetch-step.js';
import type { PlayerOptions } from '../player-types.js';
import { GlyphCanvas } from './device-fonts.js';

/** Everything that one movie's core needs to read and draw text. */
export interface MovieText {
  OffscreenCanvas: unknown;
  configure(builder: RuffleBuilder): void;
  hookImports?(imports: ImportHooks): void;
  coreInstantiated?(exports: { memory: WebAssembly.Memory }): void;
  coreBuilt?(core: RuffleHandle): void;
  fetchStep?: FetchStep;
}

export interface TextContext {
  options: PlayerOptions;
  viewport: { width: number; height: number; pixelRatio: number };
  signal: AbortSignal;
}

export const prepareText: (context: TextContext) => Promise<MovieText> = () =>
  Promise.resolve({
    OffscreenCanvas: GlyphCanvas,
    configure: (builder) => builder.setDeviceFontRenderer('canvas'),
  });
