import type { Candidate } from '../../../runtime/export/protocol.js';
import type { Deed, Point, ProbeResult } from '../../../runtime/export/probe/protocol.js';
import type { LinkArea } from '../../../runtime/light/format.js';
import type { ArchiveFile } from '../../archive/archive.js';
import type { ExportBrowser } from '../browser.js';
import { FramePicture } from '../frame-picture.js';
import { Visit } from '../host.js';
import { withoutHost } from '../messages.js';
import type { Appearance, SteppedPage } from '../stepped-page.js';
import { Doubt, MissingFile } from './doubt.js';

/** A movie as a page embeds it, which can be played afresh any number of times. */
export interface Embedded {
  browser: ExportBrowser;
  candidate: Candidate;
  appearance: Omit<Appearance, 'scale'>;
  /** Opens its page, and runs `work` before the movie has started. */
  open<T>(work: (page: SteppedPage, candidate: Candidate) => Promise<T>): Promise<T>;
}

const DEEDS: Record<Deed, string> = {
  talks: 'It talks to its page.',
  'is-called': 'Its page gives it commands.',
  'opens-by-itself': 'It opens a link without a click.',
  'sends-data': 'It sends data to a server.',
  'opens-several': 'One click on it opens several links.',
  sounds: 'It has sound.',
  'is-removed': 'It crashes, or its page removes it.',
  'hides-pointer': 'It draws a pointer of its own.',
};

export interface Played extends Omit<ProbeResult, 'frames' | 'deed' | 'diagnostics'> {
  frames: { id: string; picture: FramePicture; areas?: LinkArea[] }[];
}

/** One playing of a movie. It throws a `Doubt` as soon as the movie does more than draw. */
export class Trial {
  /** The number of frames so far. */
  played = 0;
  readonly #embedded: Embedded;
  readonly #pictures: Map<string, FramePicture>;

  private constructor(
    readonly page: SteppedPage,
    embedded: Embedded,
    readonly frameRate: number,
    known: ReadonlyMap<string, FramePicture>,
  ) {
    this.#embedded = embedded;
    this.#pictures = new Map(known);
  }

  /** `known` has the pictures of an earlier trial by their ids, which saves sending them again. */
  static run<T>(
    embedded: Embedded,
    scale: number,
    work: (trial: Trial) => Promise<T>,
    known = new Map<string, FramePicture>(),
  ): Promise<T> {
    return embedded.open(async (page, candidate) => {
      const { host } = embedded.browser;
      const { added } = host.visit;
      host.visit = new Visit();
      for (const entry of added) host.visit.added.set(...entry);
      await page.script.call('probe', { action: 'begin', known: [...known.keys()] });
      const { frameRate } = await page.start(candidate, { ...embedded.appearance, scale });
      // The core begins with the pointer in the movie's corner.
      await page.script.call('probe', { action: 'play', seconds: [] });
      return work(new Trial(page, embedded, frameRate, known));
    });
  }

  /** What the movie has loaded so far, by path. */
  get files(): ReadonlyMap<string, ArchiveFile> {
    return this.#embedded.browser.host.visit.siteFiles;
  }

  framesIn(seconds: number): number {
    return Math.max(Math.round(seconds * this.frameRate), 1);
  }

  async play(count: number, input: { at?: Point; clickShare?: number } = {}): Promise<Played> {
    const seconds = Array.from({ length: count }, () => this.played++ / this.frameRate);
    const { frames, deed, diagnostics, ...facts } = await this.page.script.call('probe', {
      action: 'play',
      seconds,
      ...input,
    });
    if (deed) throw new Doubt(DEEDS[deed]);
    if ((facts.frameRate ?? this.frameRate) !== this.frameRate) throw new Doubt('It changes its frame rate.');
    const warning = diagnostics.find(({ severity, code }) => severity !== 'info' && code !== 'emulator-log');
    if (warning) {
      const file = withoutHost(warning.file ?? '', this.#embedded.browser.host).split('?')[0]!;
      if (/^(missing-file|download-failed)$/.test(warning.code))
        throw new MissingFile(`It asks for ${file}, which is not in the archive.`);
      throw new Doubt(`It plays with the warning ${warning.code}.`);
    }
    for (const { id, picture } of frames)
      if (picture)
        this.#pictures.set(
          id,
          FramePicture.ofPixels({ ...picture, data: Buffer.from(picture.base64, 'base64') }),
        );
    return {
      ...facts,
      frames: frames.map(({ id, areas }) => ({ id, areas, picture: this.#pictures.get(id)! })),
    };
  }
}
