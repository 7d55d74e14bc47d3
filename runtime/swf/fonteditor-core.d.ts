// Its main module brings readers of five formats and an XML parser, so the parts that write are imported alone.
// They are CommonJS: Node and esbuild give the whole module as the default, and Vitest gives its default.
declare module 'fonteditor-core/lib/ttf/ttfwriter' {
  type Writer = new (options: { kerning: boolean }) => { write(font: object): ArrayBuffer };
  const exported: Writer | { default: Writer };
  export default exported;
}

declare module 'fonteditor-core/lib/ttf/getEmptyttfObject' {
  type Create = () => Record<'head' | 'hhea' | 'OS/2', object>;
  const exported: Create | { default: Create };
  export default exported;
}

declare module 'fonteditor-core/lib/ttf/ttf2woff' {
  type Convert = (font: ArrayBuffer, options: { deflate(bytes: number[]): ArrayLike<number> }) => ArrayBuffer;
  const exported: Convert | { default: Convert };
  export default exported;
}
