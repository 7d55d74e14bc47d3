import { relativeUrl } from '../archive/resolve.js';
import { type Followed, type FollowedPage, followPage } from './follow.js';
import { hasMovieName, wrapperPath } from '../archive/file-kinds.js';
import { type Page, readPage } from './read-page.js';
import type { Site } from './site.js';
import { type Edit, isEmbedScript, planEdits, type Upgrade } from './upgrade.js';
import { blank, waybackSpans } from './wayback.js';

export interface PagePlan extends FollowedPage {
  page: Page;
  edits: Edit[];
}

const ATTRIBUTE_KINDS: readonly Followed['kind'][] = ['script', 'stylesheet', 'load', 'frame', 'link'];

/** A copy of an embed script on another host: the parser would wait for it, and nothing needs it. */
export function isDeadScript({ kind, written, target }: Followed): boolean {
  return kind === 'script' && target.kind === 'remote' && isEmbedScript(written);
}

/** A frame showed a bare movie through the plugin, so it needs the movie's page now. */
export function isFramedMovie({ kind, target }: Followed): boolean {
  return kind === 'frame' && target.kind === 'file' && hasMovieName(target.file.path);
}

function fixesOf(path: string, references: Followed[]): Upgrade['fixes'] {
  const embedded = new Set(references.filter(({ kind }) => kind === 'movie').map(({ written }) => written));
  const fixes = new Map<string, string>();
  let hasFlawedStyles = false;
  for (const reference of references) {
    const { kind, written, target } = reference;
    if (target.kind !== 'file') continue;
    const needsWrapper = isFramedMovie(reference) && !embedded.has(written);
    if (!target.flaw && !target.isInferred && !needsWrapper) continue;
    hasFlawedStyles ||= kind === 'style-url';
    const real = relativeUrl(path, needsWrapper ? wrapperPath(target.file.path) : target.file.path);
    if (ATTRIBUTE_KINDS.includes(kind)) fixes.set(written, real + target.url.search + target.url.hash);
  }
  return fixes.size > 0 || hasFlawedStyles ? [...fixes] : undefined;
}

/** Works out what `migrate` and `serve` change in a page. */
export async function planPage(site: Site, path: string, original: Buffer): Promise<PagePlan> {
  const removed = waybackSpans(original);
  const bytes = blank(original, removed);
  const page = readPage(bytes, site.archive.find(path)?.charset);
  const followed = await followPage(site, path, page);
  const dead = new Set(followed.references.filter(isDeadScript).map(({ written }) => written));
  const edits = planEdits(path, bytes, page, {
    fixes: fixesOf(path, followed.references),
    deadScripts: page.externalScripts.filter(({ written }) => dead.has(written)),
  });
  if (edits.length > 0) edits.push(...removed.map((span) => ({ ...span, latin1: '' })));
  return { ...followed, page, edits: edits.sort((a, b) => a.start - b.start || a.end - b.end) };
}
