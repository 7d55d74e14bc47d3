import { download } from '../../network/download.js';
import { decodeText } from '../document/decode.js';
import { LIMITS } from '../document/limits.js';
import type { PresentorDocument } from '../document/model.js';
import type { BannerContext } from '../context/banner-context.js';
import { firstThatExists, reportFile } from '../context/files.js';
import { applyFormat, classFor } from './formats.js';

const CHARSET = /^@charset\s+["']([\w-]+)/;
const COMMENTS_AND_IMPORTS = /\/\*[^]*?(?:\*\/|$)|@(?:import|charset)[^;{}]*;?/gi;
const SIMPLE_SELECTOR = /^(?:[\w\s.-]|:(?:link|hover|active))+$/i;

const loads = new WeakMap<PresentorDocument, Promise<void>>();

function translateSelector(selector: string): string {
  const translated = selector.replace(/([.:]?)([\w-]+)/g, (pseudoClass, mark: string, name: string) =>
    mark === ':' ? pseudoClass : `.${classFor(mark ? 'class' : 'tag', name)}`,
  );
  return `.styled ${translated.replace(/:link/gi, '')}`;
}

/**
 * Flash's CSS omits units and has its own properties, so a browser cannot read it. Rebuilding it from known
 * selectors and properties also means that it can load nothing and style nothing but text.
 */
function translateStylesheet(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  for (const rule of css.replace(COMMENTS_AND_IMPORTS, '').split('}')) {
    const [selectorList = '', declarations = ''] = rule.split('{');
    const selectors = selectorList
      .split(',')
      .map((selector) => selector.trim())
      .filter(
        (selector) =>
          SIMPLE_SELECTOR.test(selector) && !/\.(?![\w-])|:(link|hover|active)[\w-]/i.test(selector),
      );
    if (!selectors.length) continue;
    const index = sheet.insertRule(`${selectors.map(translateSelector).join()}{}`, sheet.cssRules.length);
    const { style } = sheet.cssRules[index] as CSSStyleRule;
    for (const declaration of declarations.split(';')) {
      const [name = '', value] = declaration.split(':');
      applyFormat(style, name.trim(), value?.replace(/!important/i, '').trim());
    }
  }
  return sheet;
}

async function load(context: BannerContext): Promise<void> {
  const { model, bannerSignal: signal } = context;
  if (!model.stylesheet) return;
  try {
    const { bytes } = await firstThatExists(context.urls(model.stylesheet.path), (url) =>
      download(url, { signal, limit: LIMITS.stylesheetBytes }),
    );
    context.adoptStyles(translateStylesheet(decodeText(bytes, CHARSET).text));
  } catch (error) {
    reportFile(context, model.stylesheet, error, 'Texts keep their plain format.');
  }
}

/** Loads `cssfile`, once for a banner. Never rejects. */
export function loadStylesheet(context: BannerContext): Promise<void> {
  if (!loads.has(context.model)) loads.set(context.model, load(context));
  return loads.get(context.model)!;
}
