import { characterEntitiesHtml4 } from 'character-entities-html4';

function fromCode(code: number): string | undefined {
  // Pages written on Windows number their dashes and quotes by code page, as in &#150;.
  if (code >= 0x80 && code < 0xa0)
    return new TextDecoder('windows-1252').decode(Uint8Array.of(code), { stream: true });
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** Decodes the entities of XML and HTML 4. A bare `&` and an unknown entity stay as typed. */
export function decodeEntities(text: string): string {
  return text.replace(/&(#x[\da-f]+|#\d+|\w+);/gi, (entity, name: string) => {
    if (name[0] === '#') return fromCode(Number(`0${name.slice(1)}`)) ?? entity;
    if (name === 'apos') return "'";
    return Object.hasOwn(characterEntitiesHtml4, name) ? characterEntitiesHtml4[name]! : entity;
  });
}
