import { reportToPage } from '../runtime/diagnostics.js';
import { paramKey } from '../runtime/markup/params.js';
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
  for (const name of ['assetsUrl', 'archiveUrl'] as const) {
    const written = found[name];
    if (!written) continue;
    const url = parseUrl(written, page);
    if (url) found[name] = url.href;
    else {
      delete found[name];
      reportToPage({
        severity: 'warning',
        code: 'bad-setting',
        message: `${name} must be a URL. "${written}" is ignored.`,
      });
    }
  }
  Object.assign(settings(), found);
}
