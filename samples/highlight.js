const TOKEN =
  /(?<comment><!--[^]*?-->)|(?<tag><[/?!]?[\w-]+|[/?]?>)|(?<string>"[^"]*")|(?<name>\b[\w-]+(?==))|(?<call>swfobject\.embedSWF)/g;

/** Puts HTML or XML in an element as coloured text. */
export function showSource(element, source) {
  const parts = [];
  let end = 0;
  for (const match of source.matchAll(TOKEN)) {
    const token = document.createElement('span');
    token.className = `code-${Object.keys(match.groups).find((kind) => match.groups[kind])}`;
    token.textContent = match[0];
    parts.push(source.slice(end, match.index), token);
    end = match.index + match[0].length;
  }
  element.replaceChildren(...parts, source.slice(end));
}
