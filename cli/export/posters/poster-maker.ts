import { posix } from 'node:path';
import { messageOf } from '../../../runtime/diagnostics.js';
import type { Candidate } from '../../../runtime/export/protocol.js';
import type { Problems } from '../../survey/problems.js';
import { codeOf } from '../../usage.js';
import type { ExportBrowser } from '../browser.js';
import { type ExportHost, Visit } from '../host.js';
import { withoutHost } from '../messages.js';
import { isVisible, sizeOf, SteppedPage } from '../stepped-page.js';
import { encodeStill, takeStill } from '../still.js';
import { isPlayable } from '../subjects.js';
import { digestOf, type Origin } from './file-digests.js';
import type { Poster, PosterStore } from './stored-posters.js';

const QUALITY = 0.85;

/** A URL of the browser's as the page at `page` would write it. */
function writtenUrl(host: ExportHost, page: string, url: string): string {
  const reference = host.referenceOf(url).split('#')[0]!;
  if (!reference.startsWith('./')) return reference;
  const { pathname, search } = new URL(url);
  return `./${posix.relative(posix.dirname(new URL(host.urlOf(page)).pathname), pathname)}${search}`;
}

/** Takes the stills of the pages that it is given. */
export class PosterMaker {
  readonly #browser: ExportBrowser;
  readonly #store: PosterStore;
  readonly #problems: Problems;

  constructor(browser: ExportBrowser, store: PosterStore, problems: Problems) {
    this.#browser = browser;
    this.#store = store;
    this.#problems = problems;
  }

  /** A page with a failure is not stored as done, so the next run tries it again. */
  async addPage(page: string): Promise<void> {
    const { host } = this.#browser;
    const posters: Poster[] = [];
    let origin: Origin | undefined;
    let hasFailed = false;
    // Each movie needs the page to itself, so the page is opened again for as long as one is left.
    for (let next = 0, total = 1; next < total;) {
      const before = next;
      host.visit = new Visit();
      try {
        await SteppedPage.use(this.#browser, page, async (opened) => {
          const candidates = opened.candidates.filter((it) => isVisible(it) && isPlayable(it));
          total = candidates.length;
          origin ??= await this.#originOfPage(opened.candidates);
          for (let isUsed = false; next < total;) {
            const candidate = candidates[next]!;
            const known = this.#store.withLook(this.#lookOf(candidate));
            if (!known && isUsed) return;
            next++;
            isUsed ||= !known;
            const poster = known ?? (await this.#take(opened, candidate));
            const url = poster.url && writtenUrl(host, page, candidate.url);
            posters.push({ ...poster, url });
          }
        });
      } catch (error) {
        if (codeOf(error) === 'ENOSPC') throw error;
        hasFailed = true;
        const cause = withoutHost(messageOf(error), host);
        this.#problems.add('warning', 'no-poster', page, `A movie on it got no poster. ${cause}`);
        if (next === before) break;
      }
    }
    if (origin) await this.#store.write(page, origin, posters, hasFailed);
  }

  /** What decides which movies a page embeds, and how, is in its scripts and styles. */
  #originOfPage(candidates: Candidate[]): Promise<Origin> {
    const paths = [...this.#browser.host.visit.siteFiles.keys()].filter((path) => /\.(js|css)$/i.test(path));
    return this.#store.digests.originOf(paths, candidates.length > 0 && candidates.every(isPlayable));
  }

  #lookOf(candidate: Candidate): string {
    const { url, base, description: given } = candidate;
    const places = [url, base].map((it) => this.#browser.host.referenceOf(it));
    return digestOf(JSON.stringify([...places, sizeOf(candidate), given?.flashVars, given?.stage]));
  }

  async #take(opened: SteppedPage, candidate: Candidate): Promise<Poster> {
    const { host } = this.#browser;
    const { url, description, width, height } = candidate;
    const format = description?.stage.wmode === 'transparent' ? 'png' : 'jpg';
    const visit = (host.visit = new Visit());
    const started = await opened.start(candidate, format === 'png' ? { background: 'transparent' } : {});
    const { png } = await takeStill(opened, started);
    const { banner } = started;
    const shows = [...new Set([url, banner?.url].flatMap((it) => (it && host.fileAt(it)?.path) || []))];
    const poster: Poster = {
      picture: await this.#store.addPicture(
        await encodeStill(this.#browser, png, format, QUALITY),
        `.${format}`,
      ),
      shows,
      area: width * height,
      look: this.#lookOf(candidate),
      ...(!banner && { url, flashVars: description!.flashVars }),
      ...(await this.#store.digests.originOf(
        new Set([...shows, ...visit.siteFiles.keys()]),
        opened.warnings.size === 0,
      )),
    };
    this.#store.remember(poster);
    return poster;
  }
}
