import { diagnosticOf, failure, type Report } from '../../diagnostics.js';
import type { Download } from '../../network/download.js';
import { settings } from '../../settings.js';
import { familyOfFaces } from '../text/fonts.js';
import { waitAtMost } from '../wait.js';
import type { PresentorBanner } from '../banner-types.js';
import { readDocument } from '../document/read-document.js';
import type { BannerContext } from '../context/banner-context.js';
import type { EmbeddedPresentor } from '../context/embedded-presentor.js';

const DEFAULT_FRAME_RATE = 30;
/** DefineFont2 and 3. */
const FONT_TAGS = [48, 75];
const SECONDS_FOR_FONTS = 5;

export interface BannerOptions {
  host: PresentorBanner;
  /** The XML. */
  file: Download;
  /** Only for a banner that replaces an embedded movie. */
  embedding?: EmbeddedPresentor;
  report: Report;
  /** Aborting releases the banner. */
  signal: AbortSignal;
}

function resolve(path: string, base: string): string[] {
  try {
    return [new URL(path, base).href];
  } catch {
    return [];
  }
}

/** Loads the typefaces of the original movie, if it has any and the banner has words. Never rejects. */
export async function loadEngineFonts(context: BannerContext): Promise<void> {
  const { engine, model, report } = context;
  if (!engine || engine.tags?.every(({ code }) => !FONT_TAGS.includes(code))) return;
  if (!/<(showtext|title|description)/i.test(model.xml.source)) return;
  const loading = import('../fonts/engine-fonts.js').then(
    ({ addEngineFonts }) => addEngineFonts(context, familyOfFaces),
    (error: unknown) => report({ ...diagnosticOf(error, 'download-failed'), severity: 'warning' }),
  );
  await waitAtMost(SECONDS_FOR_FONTS, loading);
}

/** Reads the document and reports its warnings. Throws a failure when it cannot be used. */
export function createContext({ host, file, embedding, report, signal }: BannerOptions): BannerContext {
  const { model, diagnostics } = readDocument(file.bytes, file.url);
  const fatal = model ? undefined : diagnostics.pop();
  for (const diagnostic of diagnostics) report(diagnostic);
  if (!model) throw failure(fatal!.code, fatal!.message, fatal!.file, fatal!.line);
  // Nothing resolves against a blob: or data: URL.
  const ownBase = /^(blob|data):/.test(file.url) ? host.baseURI : file.url;
  const bases = embedding ? [embedding.base, ownBase] : [ownBase];
  const named = host.getAttribute('engine');
  const reported = new Set<string>();
  return {
    model,
    urls: (path) => [...new Set(bases.flatMap((base) => resolve(path, base)))],
    report(diagnostic) {
      const key = [diagnostic.file, diagnostic.line, diagnostic.message].join();
      if (reported.has(key) || signal.aborted) return;
      reported.add(key);
      report(diagnostic);
    },
    fonts: new Map(),
    settings: embedding?.settings ?? settings(),
    engine: embedding?.engine ?? (named ? { url: resolve(named, host.baseURI)[0] ?? named } : undefined),
    permissions: embedding?.permissions,
    frameRate: embedding?.engine?.frameRate || DEFAULT_FRAME_RATE,
    adoptStyles(sheet) {
      const root = host.shadowRoot!;
      if (signal.aborted || root.adoptedStyleSheets.includes(sheet)) return;
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    },
    bannerSignal: signal,
  };
}
