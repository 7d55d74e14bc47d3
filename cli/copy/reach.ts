import { relativeUrl } from '../archive/resolve.js';
import { plays } from '../survey/status.js';
import type { Survey } from '../survey/survey.js';
import { count } from '../terminal.js';
import { SCRIPT_PATH } from '../web-files.js';

const MAX_LISTED_PAGES = 20;

/** The pages that load one of `scripts`, and those in their frames. */
function reachedPages({ pageParts }: Survey, scripts: ReadonlySet<string>): Set<string> {
  const reached = new Set<string>();
  for (const [page, parts] of pageParts) if (parts.some((part) => scripts.has(part))) reached.add(page);
  for (const page of reached) for (const part of pageParts.get(page) ?? []) reached.add(part);
  return reached;
}

/** Says how many Flash pages now load Afterflash through `scripts`, and what each of the others needs. */
export function reachLines(found: Survey, scripts: ReadonlySet<string>, folder: string): string[] {
  const pages = found.entries.filter(({ kind, status }) => kind === 'page' && status);
  const tag = (page: string): string => `<script src="${relativeUrl(page, SCRIPT_PATH)}"></script>`;
  if (pages.length === 0)
    return [`No page in ${folder} embeds Flash. A page that does needs ${tag('')} in its <head>.`];
  const reached = reachedPages(found, scripts);
  const left = pages.filter(({ path }) => !reached.has(path));
  const failing = pages.filter((page) => !plays(page)).length;
  const unlisted = left.length - MAX_LISTED_PAGES;
  return [
    `Afterflash now reaches ${(pages.length - left.length).toLocaleString('en')} of ${count(pages.length, 'Flash page')}.`,
    ...(left.length > 0
      ? [
          'These load no script that could be upgraded. Add the line beside each to its <head>:',
          ...left.slice(0, MAX_LISTED_PAGES).map(({ path }) => `  ${path}  ${tag(path)}`),
          ...(unlisted > 0 ? [`  … and ${unlisted.toLocaleString('en')} more`] : []),
          'Or run `afterflash migrate`, which makes a copy of the site with the line in every page.',
        ]
      : []),
    ...(failing > 0 ? [`${count(failing, 'Flash page')} will not work: \`afterflash check\` says why.`] : []),
  ];
}
