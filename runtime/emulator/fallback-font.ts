import type { RuffleBuilder } from 'ruffle-bindings';
import { diagnosticOf, type Report } from '../diagnostics.js';
import { download } from '../network/download.js';
import { assetUrl } from '../settings.js';

/** The full name in the file, under which the core registers it. */
const NAME = 'Noto Sans Regular';
const KINDS = ['sans', 'serif', 'typewriter', 'japaneseGothic', 'japaneseGothicMono', 'japaneseMincho'];

/** Loads Ruffle's own font, for when fonts cannot be traced. The result is a function that installs it. */
export async function loadFallbackFont(
  report: Report,
  signal: AbortSignal,
): Promise<(builder: RuffleBuilder) => void> {
  const url = assetUrl('ruffle/noto-sans.ttf');
  try {
    const { bytes } = await download(url, { signal });
    return (builder) => {
      builder.addFont(NAME, bytes);
      for (const kind of KINDS) builder.setDefaultFont(kind, [NAME]);
    };
  } catch (error) {
    signal.throwIfAborted();
    report({ ...diagnosticOf(error, 'download-failed', url), severity: 'warning' });
    return () => undefined;
  }
}
