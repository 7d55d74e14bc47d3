import type { RuffleBuilder } from 'ruffle-bindings';
import { CoreFunctions } from '../core/core-functions.js';
import type { ImportHooks } from '../core/import-hooks.js';
import type { FetchStep } from '../fetch-step.js';
import type { PlayerOptions } from '../player-types.js';
import { canReadCanvas } from './browser-font.js';
import { DeviceFonts } from './device-fonts.js';
import { loadFallbackFont } from './fallback-font.js';
import { LegacyText } from './legacy-text.js';

/** Everything that one movie's core needs to read and draw text. */
export interface MovieText {
  OffscreenCanvas: unknown;
  configure(builder: RuffleBuilder): void;
  hookImports(imports: ImportHooks): void;
  coreInstantiated(exports: { memory: WebAssembly.Memory }): void;
  fetchStep: FetchStep;
}

export interface TextContext {
  options: PlayerOptions;
  signal: AbortSignal;
}

export async function prepareText({ options, signal }: TextContext): Promise<MovieText> {
  const addFallbackFont = canReadCanvas() ? undefined : await loadFallbackFont(options.report, signal);
  const fonts = new DeviceFonts();
  let legacyText: LegacyText | undefined;
  return {
    OffscreenCanvas: function OffscreenCanvas(): object {
      return fonts.createCanvas();
    },
    hookImports: (imports) =>
      imports.replace('instanceof_OffscreenCanvasRenderingContext2d', () => () => true),
    coreInstantiated(exports) {
      const core = new CoreFunctions(exports);
      if (!addFallbackFont) fonts.install(core);
      legacyText = new LegacyText(core, options);
    },
    configure: addFallbackFont ?? ((builder) => builder.setDeviceFontRenderer('canvas')),
    async fetchStep(request, next) {
      const response = await next(request);
      // The core reads movies and text whole, and only sound and video as streams.
      const read = response.arrayBuffer.bind(response);
      response.arrayBuffer = async () => {
        const buffer = await read();
        legacyText?.inspect(new Uint8Array(buffer), response.headers.get('content-type'));
        return buffer;
      };
      return response;
    },
  };
}
