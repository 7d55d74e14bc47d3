/** The end of a command's help: lines of notes, then examples without the program's name. */
export function epilogue(notes: string[], examples: string[]): string {
  return ['', ...notes, '', 'Examples:', ...examples.map((example) => `  afterflash ${example}`)].join('\n');
}
