/** What is found while a source is opened, by code. The report shows these whether or not they touch Flash. */
export const SOURCE_CAUSES = {
  'private-file-in-out': {
    title: 'Private files that are already in the output folder',
    cure: 'Delete them from there and from any host that has them, and change the passwords that they hold.',
  },
  'private-file': {
    title: 'Private files, which are not published',
    cure: 'If one is meant to be public, add --publish with its whole path.',
  },
  'published-password': {
    title: 'Passwords in files that the site loads, which are published',
    cure: 'Visitors could always read it. If the password opens anything else, change it.',
  },
  'held-back': {
    title: 'Files that nothing uses, which are not published',
    cure: 'To publish one, add --publish with its path, its folder or a pattern such as "*.dat".',
  },
  'flash-in-template': {
    title: 'Server templates and dumps that embed Flash',
    cure: 'They need their server. Run `afterflash copy` on its web root, and add this line at the start of the <head> (in WordPress, the theme’s header.php): <script src="/afterflash.js"></script>',
  },
  'skipped-file': {
    title: 'Files that were left out',
    cure: 'If it is needed, put an ordinary copy of it in the source.',
  },
  'unopened-container': {
    title: 'Containers that were not unpacked',
    cure: 'If one may hold Flash, unpack it into the source with a program such as 7-Zip, and run this again.',
  },
  'damaged-container': {
    title: 'Containers that are damaged or incomplete',
    cure: 'Look for a whole copy, and for the other parts of a crawl.',
  },
  'fla-without-swf': {
    title: 'FLA sources that have no movie',
    cure: 'An FLA cannot be played. Publish it as a SWF with Adobe Animate or Flash Professional.',
  },
  'ambiguous-file': {
    title: 'Names that fit several files',
    cure: 'Remove the wrong files from the source, or put the right one at the path that is asked for.',
  },
  'ambiguous-names': {
    title: 'File names in an unknown encoding',
    cure: 'If the names look wrong, add --name-encoding with one such as cp866, cp850, cp932, cp936 or big5.',
  },
  unpacked: {
    title: 'Containers that were unpacked',
    cure: 'None is needed.',
  },
  inferred: {
    title: 'Inferences about where files are',
    cure: 'None is needed if it is right. --map and --name-encoding overrule it.',
  },
} satisfies Record<string, { title: string; cure: string }>;
