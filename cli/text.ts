/** The standard name of an encoding, or undefined if there is none of that label. */
export function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(label.trim()).encoding;
  } catch {
    return undefined;
  }
}

/** Keeps a byte-order mark, and leaves out an unfinished character at the end. */
export function decode(bytes: Uint8Array, encoding: string): string {
  // Without `stream`, Node 20 reads windows-1252 as Latin-1.
  return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes, { stream: true });
}

/** The 1-based line of each offset in `text`. It is fastest when they are asked for in order. */
export function lineCounter(text: string, firstLine = 1): (offset: number) => number {
  let line = firstLine;
  let position = 0;
  return (offset) => {
    if (offset < position) [line, position] = [firstLine, 0];
    for (; position < offset; position++) {
      if (text[position] === '\n' || (text[position] === '\r' && text[position + 1] !== '\n')) line++;
    }
    return line;
  };
}

/** For searching: "Café" becomes "cafe". Pages run it from its source text, so it may use nothing outside itself. */
export function foldText(text: string): string {
  // Unicode does not take these apart.
  const plain: Record<string, string> = {
    ß: 'ss',
    æ: 'ae',
    œ: 'oe',
    ø: 'o',
    đ: 'd',
    ð: 'd',
    ł: 'l',
    ı: 'i',
    ς: 'σ',
    '’': "'",
  };
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßæœøđðłıς’]/g, (letter) => plain[letter]!);
}
