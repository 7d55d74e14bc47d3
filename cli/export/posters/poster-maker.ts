import { posix } from 'node:path';
import { messageOf } from '../../../runtime/diagnostics.js';
import type { Candidate } from '../../../runtime/export/protocol.js';
import type { Writer } from '../../output/writer.js';
import type { Problems } from '../../survey/problems.js';
import { codeOf } from '../../usage.js';
import type { ExportBrowser } from '../browser.js';
import { type ExportHost, Visit } from '../host.js';
import { withoutHost } from '../messages.js';
import { isVisible, sizeOf, SteppedPage } from '../stepped-page.js';
import { encodeStill, takeStill } from '../still.js';
import { isPlayable } from '../subjects.js';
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
  readonly #writer: Writer;
  readonly #problems: Problems;
  /** The XML that each picture shows, or undefined for an emulated movie. */
  readonly #made = new Map<string, string | undefined>();

  constructor(browser: ExportBrowser, store: PosterStore, writer: Writer, problems: Problems) {
    this.#browser = browser;
    this.#store = store;
    this.#writer = writer;
    this.#problems = problems;
  }

  /** A page with a failure is not recorded as done, so the next run tries it again. */
  async postersOf(page: string): Promise<Poster[]> {
    const posters: Poster[] = [];
    let hasFailed = false;
    // Each movie needs the page to itself, so the page is opened again for as long as one is left.
    for (let next = 0, total = 1; next < total;) {
      const before = next;
      this.#browser.host.visit = new Visit();
      try {
        await SteppedPage.use(this.#browser, page, async (opened) => {
          const candidates = opened.candidates.filter((it) => isVisible(it) && isPlayable(it));
          total = candidates.length;
          for (let isUsed = false; next < total;) {
            const candidate = candidates[next]!;
            const picture = this.#pictureOf(candidate);
            const isNew = !this.#made.has(picture);
            if (isNew && isUsed) return;
            next++;
            isUsed ||= isNew;
            if (isNew) await this.#take(opened, candidate, picture);
            posters.push(this.#describe(page, candidate, picture));
          }
        });
      } catch (error) {
        if (codeOf(error) === 'ENOSPC') throw error;
        hasFailed = true;
        const cause = withoutHost(messageOf(error), this.#browser.host);
        this.#problems.add('warning', 'no-poster', page, `A movie on it got no poster. ${cause}`);
        if (next === before) break;
      }
    }
    if (!hasFailed) await this.#store.write(page, posters);
    return posters;
  }

  #pictureOf(candidate: Candidate): string {
    const { url, base, description } = candidate;
    const places = [url, base].map((it) => this.#browser.host.referenceOf(it));
    const look = [...places, sizeOf(candidate), description?.flashVars, description?.stage];
    return this.#store.pathFor(look, description?.stage.wmode === 'transparent' ? '.png' : '.jpg');
  }

  async #take(opened: SteppedPage, candidate: Candidate, picture: string): Promise<void> {
    const format = picture.endsWith('.png') ? 'png' : 'jpg';
    const started = await opened.start(candidate, format === 'png' ? { background: 'transparent' } : {});
    const { png } = await takeStill(opened, started);
    await this.#writer.write(picture, await encodeStill(this.#browser, png, format, QUALITY));
    this.#made.set(picture, started.banner?.url);
  }

  #describe(page: string, candidate: Candidate, picture: string): Poster {
    const { host } = this.#browser;
    const documentUrl = this.#made.get(picture);
    const paths = [candidate.url, documentUrl].flatMap((url) => (url && host.fileAt(url)?.path) || []);
    return {
      picture,
      shows: [...new Set(paths)],
      area: candidate.width * candidate.height,
      ...(!documentUrl && {
        url: writtenUrl(host, page, candidate.url),
        flashVars: candidate.description!.flashVars,
      }),
    };
  }
}
