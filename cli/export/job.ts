import type { Diagnostic } from '../../bridge/events.js';
import type { ExportBrowser } from './browser.js';
import type { VideoEncoders } from './encode/video.js';
import type { Inputs } from './inputs.js';
import type { ExportOptions, Format } from './options.js';

/** What the exports that one browser makes in turn have in common. */
export interface Job {
  browser: ExportBrowser;
  format: Format;
  options: ExportOptions;
  inputs: Inputs;
  /** Only for video. */
  encoders?: VideoEncoders;
  onProgress: (seconds: number, of?: number) => void;
}

export interface Outcome {
  /** What the file holds, as a phrase. */
  summary: string;
  /** Sentences. */
  notes: string[];
  warnings: Diagnostic[];
}
