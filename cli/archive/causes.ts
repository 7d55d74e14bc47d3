/** What is found while a source is opened, by code. The report shows these whether or not they touch Flash. */
export const SOURCE_CAUSES = {
  'skipped-file': {
    title: 'Files that were left out',
    cure: 'If it is needed, put an ordinary copy of it in the source.',
  },
} satisfies Record<string, { title: string; cure: string }>;
