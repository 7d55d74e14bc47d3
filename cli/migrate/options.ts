import type { WebFileOptions } from '../output/web-file-choice.js';
import type { Shard } from '../shard.js';
import type { SourceOptions } from '../source.js';
import { UsageError } from '../usage.js';
import { findChromium } from '../verify/chromium.js';

export interface MigrateOptions extends SourceOptions, WebFileOptions {
  overwrite?: boolean;
  title?: string;
  clickUrl?: string;
  textFallback?: boolean;
  transcode?: boolean;
  verify?: boolean;
  posters?: boolean;
  light?: boolean;
  shard?: Shard;
  chromium?: string;
}

/** The browser that these options need, if they need one. */
export async function browserFor(options: MigrateOptions): Promise<string | undefined> {
  const flag = options.verify ? '--verify' : options.light ? '--light' : options.posters && '--posters';
  if (flag) return findChromium(options.chromium, flag);
  if (options.shard || options.chromium)
    throw new UsageError(
      `${options.shard ? '--shard' : '--chromium'} is an option of --verify and --posters. Add --verify or --posters.`,
    );
  return undefined;
}
