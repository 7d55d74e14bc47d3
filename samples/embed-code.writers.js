// Each writer turns { src, width, height, alternative, params, flashVars } into code. The user's text stays text.
// The code is plain ASCII, so it means the same in a page of any encoding.

const SCRIPT_TAG = '<script src="/afterflash.js"></script>';
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '{': '&#123;', '}': '&#125;' };

/** Safe as text or in a quoted attribute, in HTML and in JSX. */
const escaped = (text) =>
  String(text).replace(/[&<>"{}]|[^ -~]/gu, (each) => ENTITIES[each] ?? `&#${each.codePointAt(0)};`);

const unicodeEscape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Safe inside a script element. */
function literal(value) {
  if (typeof value !== 'object') return JSON.stringify(value).replace(/<|[^ -~]/g, unicodeEscape);
  const key = (name) => (/^[a-z]\w*$/i.test(name) ? name : `[${literal(name)}]`);
  return `{ ${Object.entries(value)
    .map(([name, member]) => `${key(name)}: ${literal(member)}`)
    .join(', ')} }`;
}

const isGiven = ([, value]) => typeof value !== 'object' || Object.keys(value).length > 0;
const length = (size) => (typeof size === 'number' ? `${size}px` : size);
const bannerStyle = ({ width, height }) => ({ width: length(width), height: length(height) });
const lines = (...parts) => parts.flat().join('\n');

function inReact(imports, setUp, element) {
  return lines(
    imports,
    '',
    'configure({ assetsUrl: "/afterflash/" });',
    setUp,
    '',
    'export function Movie() {',
    '  return (',
    element.map((line) => `    ${line}`),
    '  );',
    '}',
  );
}

const movie = {
  script: ({ alternative, ...options }) =>
    lines(
      SCRIPT_TAG,
      `<div id="movie">${escaped(alternative)}</div>`,
      '<script>',
      '  Afterflash.embed("movie", {',
      Object.entries(options)
        .filter(isGiven)
        .map(([name, value]) => `    ${name}: ${literal(value)},`),
      '  });',
      '</script>',
    ),
  markup({ src, width, height, alternative, params, flashVars }) {
    const variables = String(new URLSearchParams(flashVars));
    return lines(
      SCRIPT_TAG,
      '<object type="application/x-shockwave-flash"',
      `        data="${escaped(src)}" width="${width}" height="${height}">`,
      Object.entries({ ...params, ...(variables && { flashvars: variables }) }).map(
        ([name, value]) => `  <param name="${name}" value="${escaped(value)}">`,
      ),
      `  ${escaped(alternative)}`,
      '</object>',
    );
  },
  react: ({ alternative, params, ...options }) =>
    inReact(
      ['import { configure } from "afterflash";', 'import ReactSWF from "afterflash/react";'],
      [],
      [
        '<ReactSWF',
        ...Object.entries({ ...options, ...params })
          .filter(isGiven)
          .map(
            ([name, value]) =>
              `  ${name}=${typeof value === 'string' ? `"${escaped(value)}"` : `{${literal(value)}}`}`,
          ),
        '>',
        `  ${escaped(alternative)}`,
        '</ReactSWF>',
      ],
    ),
};

const banner = {
  script: (options) =>
    lines(
      SCRIPT_TAG,
      '<div id="banner"></div>',
      '<script>',
      '  const element = document.createElement("presentor-banner");',
      `  element.src = ${literal(options.src)};`,
      `  element.textContent = ${literal(options.alternative)};`,
      `  Object.assign(element.style, ${literal(bannerStyle(options))});`,
      '  document.getElementById("banner").append(element);',
      '</script>',
    ),
  markup: ({ src, width, height, alternative }) =>
    lines(
      SCRIPT_TAG,
      `<presentor-banner src="${escaped(src)}"`,
      `                  style="width: ${length(width)}; height: ${length(height)}">`,
      `  ${escaped(alternative)}`,
      '</presentor-banner>',
    ),
  react: (options) =>
    inReact(
      [
        'import { configure } from "afterflash";',
        'import { definePresentorBanner } from "afterflash/presentor";',
      ],
      ['definePresentorBanner();'],
      [
        `<presentor-banner src="${escaped(options.src)}" style={${literal(bannerStyle(options))}}>`,
        `  ${escaped(options.alternative)}`,
        '</presentor-banner>',
      ],
    ),
};

export const WRITERS = { movie, banner };
