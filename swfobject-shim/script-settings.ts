import { messageOf, reportToPage } from '../runtime/diagnostics.js';
import { paramKey } from '../runtime/markup/params.js';
import { listPosters } from '../runtime/movie/posters.js';
import { settings } from '../runtime/settings.js';
import { parseUrl } from '../runtime/url.js';
import { PAGE_SETTINGS, readSettings } from './configure.js';

/** Applies the `data-*` attributes of our script tag. Those that name no setting may be another tool's. */
export function readScriptSettings(script: Element | null): void {
  const attributes = [...(script?.attributes ?? [])].filter(({ name }) => name.startsWith('data-'));
  const found = readSettings(
    new Map(attributes.map(({ name, value }) => [paramKey(name), value])),
    PAGE_SETTINGS,
  );
  // Not the base URI: an old page's <base> may name a dead host.
  const page = /^(https?|file):/.test(document.URL) ? document.URL : document.baseURI;
  const ignore = (message: string): void =>
    reportToPage({ severity: 'warning', code: 'bad-setting', message });
  for (const name of ['assetsUrl', 'archiveUrl'] as const) {
    const written = found[name];
    if (!written) continue;
    const url = parseUrl(written, page);
    if (url) found[name] = url.href;
    else {
      delete found[name];
      ignore(`${name} must be a URL. "${written}" is ignored.`);
    }
  }
  Object.assign(settings(), found);
  try {
    listPosters(script?.getAttribute('data-posters') ?? '{}', page);
  } catch (error) {
    ignore(`data-posters must be JSON with picture URLs by movie URL (${messageOf(error)}).`);
  }
}
