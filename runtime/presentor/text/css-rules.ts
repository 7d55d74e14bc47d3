const COMMENTS_AND_IMPORTS = /\/\*[^]*?(?:\*\/|$)|@(?:import|charset)[^;{}]*;?/gi;
const SIMPLE_SELECTOR = /^(?:[\w\s.-]|:(?:link|hover|active))+$/i;

export interface CssRule {
  selectors: string[];
  declarations: [name: string, value?: string][];
}

/** The rules of a `cssfile`, each with those of its selectors that Flash knew. */
export function readRules(css: string): CssRule[] {
  return css
    .replace(COMMENTS_AND_IMPORTS, '')
    .split('}')
    .flatMap((rule) => {
      const [selectorList = '', body = ''] = rule.split('{');
      const selectors = selectorList
        .split(',')
        .map((selector) => selector.trim())
        .filter(
          (selector) =>
            SIMPLE_SELECTOR.test(selector) && !/\.(?![\w-])|:(link|hover|active)[\w-]/i.test(selector),
        );
      const declarations = body.split(';').map((declaration): [string, string?] => {
        const [name = '', value] = declaration.split(':');
        return [name.trim(), value?.replace(/!important/i, '').trim()];
      });
      return selectors.length ? { selectors, declarations } : [];
    });
}
