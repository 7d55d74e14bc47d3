/** By tag: its attributes, and the formats that they set. */
export const FORMAT_ATTRIBUTES = new Map<string, Record<string, string>>([
  ['p', { align: 'text-align' }],
  [
    'font',
    {
      color: 'color',
      face: 'font-family',
      size: 'font-size',
      letterspacing: 'letter-spacing',
      kerning: 'kerning',
    },
  ],
  [
    'textformat',
    {
      leading: 'leading',
      indent: 'text-indent',
      blockindent: 'blockindent',
      leftmargin: 'margin-left',
      rightmargin: 'margin-right',
      tabstops: 'tabstops',
    },
  ],
]);
