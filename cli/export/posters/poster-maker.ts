import { posix } from 'node:path';
import { messageOf } from '../../../runtime/diagnostics.js';
import type { Candidate } from '../../../runtime/export/protocol.js';
import { WriteFailure } from '../../output/writer.js';
import type { Problems } from '../../survey/problems.js';
import type { ExportBrowser } from '../browser.js';
import { FramePicture } from '../frame-picture.js';
import { type ExportHost, Visit } from '../host.js';
import { Doubt, MissingFile } from '../light/doubt.js';
import { LIGHT_FOLDER, type LightVerdict, makeLightBanner } from '../light/light-maker.js';
import { halved } from '../light/picture-error.js';
import type { Embedded } from '../light/trial.js';
import { CodeBytes } from '../light/visitor-bytes.js';
import { withoutHost } from '../messages.js';
import { isVisible, sizeOf, SteppedPage } from '../stepped-page.js';
import { encodeStill, takeStill } from '../still.js';
import { isPlayable } from '../subjects.js';
import { digestOf } from './file-digests.js';
import type { Poster, PosterStore } from './stored-posters.js';

const QUALITY = 0.85;

/** A URL of the browser's as the page at `page` would write it. */
function writtenUrl(host: ExportHost, page: string, url: string): string {
  const reference = host.referenceOf(url).split('#')[0]!;
  if (!reference.startsWith('./')) return reference;
  const { pathname, search } = new URL(url);
  return `./${posix.relative(posix.dirname(new URL(host.urlOf(page)).pathname), pathname)}${search}`;
}

const visibleIn = ({ candidates }: SteppedPage): Candidate[] =>
  candidates.filter((it) => isVisible(it) && isPlayable(it));

/** What playing a movie has shown of it. */
interface Shown {
  png: Buffer;
  /** The XML of a native banner. */
  documentUrl?: string;
  light?: LightVerdict;
}

/** Takes the stills of the pages that it is given, and with `--light` their recordings. */
export class PosterMaker {
  readonly #browser: ExportBrowser;
  readonly #store: PosterStore;
  readonly #problems: Problems;
  readonly #withLight: boolean;
  readonly #code = new CodeBytes();

  constructor(browser: ExportBrowser, store: PosterStore, problems: Problems, withLight: boolean) {
    this.#browser = browser;
    this.#store = store;
    this.#problems = problems;
    this.#withLight = withLight;
  }

  /** A page with a failure is not stored as done, so the next run tries it again. */
  async addPage(page: string): Promise<void> {
    const { host } = this.#browser;
    let hasFailed = false;
    const warn = (error: unknown): undefined => {
      if (error instanceof WriteFailure) throw error;
      hasFailed = true;
      const cause = withoutHost(messageOf(error), host);
      this.#problems.add('warning', 'no-poster', page, `A movie on it got no poster. ${cause}`);
    };
    const visit = (host.visit = new Visit());
    const listed = await SteppedPage.use(this.#browser, page, (opened) => Promise.resolve(opened)).catch(
      warn,
    );
    if (!listed) return;
    // What decides which movies a page embeds, and how, is in its scripts and styles.
    const paths = [...visit.siteFiles.keys()].filter((path) => /\.(js|css)$/i.test(path));
    const isWhole = listed.candidates.length > 0 && listed.candidates.every(isPlayable);

    const posters: Poster[] = [];
    for (const [index, candidate] of visibleIn(listed).entries()) {
      const known = this.#store.withLook(this.#lookOf(candidate));
      const isDone = known && (!this.#withLight || !known.url || known.light);
      const poster = isDone ? known : await this.#make(page, index, candidate).catch(warn);
      if (poster) posters.push({ ...poster, url: poster.url && writtenUrl(host, page, candidate.url) });
    }
    await this.#store.write(page, await this.#store.digests.originOf(paths, isWhole), posters, hasFailed);
  }

  #lookOf(candidate: Candidate): string {
    const { url, base, description } = candidate;
    const places = [url, base].map((it) => this.#browser.host.referenceOf(it));
    const { flashVars, stage, play, loop, allowScriptAccess, allowNetworking } = description ?? {};
    const params = [stage, play, loop, allowScriptAccess, allowNetworking];
    return digestOf(JSON.stringify([places, sizeOf(candidate), flashVars, params]));
  }

  async #make(page: string, index: number, candidate: Candidate): Promise<Poster> {
    const [browser, store] = [this.#browser, this.#store];
    const { host } = browser;
    const { url, description, width, height } = candidate;
    const loaded = new Set<string>();
    let isWhole = true;
    const isTransparent = description?.stage.wmode === 'transparent';
    const embedded: Embedded = {
      browser,
      candidate,
      appearance: isTransparent ? { background: 'transparent' } : {},
      // Each playing needs the page to itself.
      open: (work) =>
        SteppedPage.use(browser, page, (opened) => {
          host.visit = new Visit();
          return work(opened, visibleIn(opened)[index]!).finally(() => {
            for (const path of host.visit.siteFiles.keys()) loaded.add(path);
            isWhole &&= opened.warnings.size === 0;
          });
        }),
    };
    const { png, documentUrl, light } = await this.#play(embedded, () => (isWhole = false));

    const format = isTransparent ? 'png' : 'jpg';
    const picture = await encodeStill(browser, png, format, QUALITY);
    const shows = [...new Set([url, documentUrl].flatMap((it) => (it && host.fileAt(it)?.path) || []))];
    for (const path of shows) loaded.add(path);
    if (light?.recording) light.bytes += picture.length + (await this.#code.ofLightPlayer());
    else if (light)
      light.bytes =
        picture.length + store.bytesOf(loaded) + (await this.#code.of(host.visit.webFiles.keys()));
    const poster: Poster = {
      picture: await store.addFile(picture, `.${format}`),
      shows,
      area: width * height,
      look: this.#lookOf(candidate),
      ...(!documentUrl && { url, flashVars: description!.flashVars, light }),
      ...(await store.digests.originOf(loaded, isWhole)),
    };
    store.remember(poster);
    return poster;
  }

  async #play(embedded: Embedded, onMissingFile: () => void): Promise<Shown> {
    let light: LightVerdict | undefined;
    try {
      if (this.#withLight && embedded.candidate.description) {
        const { verdict, still } = await makeLightBanner(embedded, (bytes, ending) =>
          this.#store.addFile(bytes, ending, LIGHT_FOLDER),
        );
        return { png: FramePicture.ofPixels(halved(still)).toPng(), light: verdict };
      }
    } catch (error) {
      if (error instanceof WriteFailure) throw error;
      if (error instanceof MissingFile || !(error instanceof Doubt)) onMissingFile();
      const cause = withoutHost(messageOf(error), this.#browser.host);
      light = { reason: error instanceof Doubt ? cause : `It could not be recorded. ${cause}`, bytes: 0 };
    }
    return embedded.open(async (opened, candidate) => {
      const started = await opened.start(candidate, embedded.appearance);
      return { png: (await takeStill(opened, started)).png, documentUrl: started.banner?.url, light };
    });
  }
}
