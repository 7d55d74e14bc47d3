import { reportToPage } from '../runtime/diagnostics.js';
import { settings } from '../runtime/settings.js';
import { PAGE_SETTINGS, readSettings } from './configure.js';
import { paramKey } from './describe.js';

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
    if (URL.canParse(written, page)) found[name] = new URL(written, page).href;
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
