import { OWN_PREFIX } from '../../../bridge/external-interface.js';
import { diagnosticOf } from '../../diagnostics.js';
import { download } from '../../network/download.js';
import { MOVIE_SIZE_LIMIT } from '../../swf/limits.js';
import { readSwf, type Swf } from '../../swf/swf.js';
import {
  integer,
  type Loaded,
  type Methods,
  type MovieAccess,
  type MovieScripting,
  text,
} from '../movie-scripting.js';
import { type HelperCallback, padded, TIMELINE_VARIABLE } from './helper.js';
import { targetPath, variablePath } from './paths.js';
import { type Labels, Timelines } from './timelines.js';

const Property = { CurrentFrame: 4, TotalFrames: 5, FramesLoaded: 12, Name: 13, Quality: 19 } as const;
const LAST_FRAME = 0xffff;

/** The plugin's methods on an ActionScript 1 or 2 movie, through the helper that is added to it. */
export class Avm1Scripting implements MovieScripting {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly holdsTimeline = true;
  private readonly timelines = new Timelines();
  /** The levels that LoadMovie has asked for, by URL. */
  private readonly requested = new Map<string, number>();
  /** Until a main movie reaches its first frame: its mark, or true while that is not known. */
  private awaitedMark: string | boolean;
  private framesMoved = false;
  private lastKnownPlaying: boolean;

  constructor(
    swf: Swf,
    private readonly access: MovieAccess,
  ) {
    const held = access.options.holdTimeline ?? false;
    const { bytes, mark } = this.timelines.patch(swf, { loop: access.loop, held });
    this.bytes = bytes;
    this.awaitedMark = mark;
    this.lastKnownPlaying = !held;
  }

  readonly methods: Methods = {
    GetVariable: (path) => this.ask('getVariable', variablePath(text(path))),
    SetVariable: (path, value) => this.ask('setVariable', variablePath(text(path)), padded(text(value))),
    Play: () => this.setPlaying('/', true),
    StopPlay: () => this.setPlaying('/', false),
    IsPlaying: () => this.isPlaying(),
    Rewind: () => this.goTo('/', 1),
    GotoFrame: (frame) => this.goTo('/', frameNumber(frame)),
    CurrentFrame: () => this.number('/', Property.CurrentFrame) - 1,
    TotalFrames: () => this.number('/', Property.TotalFrames),
    LoadMovie: (level, url) => this.loadMovie(Math.max(integer(level), 0), text(url)),
    TPlay: (target) => this.setPlaying(target, true),
    TStopPlay: (target) => this.setPlaying(target, false),
    TGotoFrame: (target, frame) => this.goTo(target, frameNumber(frame)),
    TGotoLabel: (target, label) => this.goTo(target, this.frameOf(target, text(label))),
    TCallFrame: (target, frame) => this.onFrame('callFrame', target, frameNumber(frame)),
    TCallLabel: (target, label) => this.onFrame('callFrame', target, this.frameOf(target, text(label))),
    TCurrentFrame: (target) => this.number(target, Property.CurrentFrame) - 1,
    TCurrentLabel: (target) => {
      const current = this.number(target, Property.CurrentFrame);
      return this.labels(target).find(({ frame }) => frame === current)?.label;
    },
    TGetProperty: (target, property) => this.property(target, integer(property)),
    TGetPropertyAsNumber: (target, property) => this.number(target, integer(property)),
    TGetPropertyNum: (target, property) => this.number(target, integer(property)),
    TSetProperty: (target, property, value) => this.setProperty(target, integer(property), value),
    TSetPropertyNum: (target, property, value) => this.setProperty(target, integer(property), value),
  };

  firstFrameReached(mark: string): void {
    if (mark === this.awaitedMark) this.awaitedMark = false;
  }

  loaded(): Loaded {
    if (this.awaitedMark !== false) return 'no';
    // A timeline that is unloaded, or whose load has failed, counts 0 or -1 frames, and will get no more.
    const frames = this.number('/', Property.FramesLoaded);
    return frames > 0 && frames < this.number('/', Property.TotalFrames) ? 'partly' : 'fully';
  }

  /** Marks the timelines of a movie that LoadMovie has asked for. Any other request is left to the emulator. */
  readonly intercept = async (url: string): Promise<Uint8Array<ArrayBuffer> | undefined> => {
    const level = this.requested.get(url);
    if (level === undefined) return undefined;
    this.requested.delete(url);
    const { signal, report } = this.access.options;
    let mark: string | false = false;
    try {
      const { bytes } = await download(url, { signal, limit: MOVIE_SIZE_LIMIT });
      const swf = await readSwf(bytes);
      if (swf.avm !== 1) return bytes;
      const patched = this.timelines.patch(swf, { loop: level > 0 || this.access.loop, held: false });
      mark = patched.mark;
      return patched.bytes;
    } catch (error) {
      // It may be a picture. The emulator tries again, and warns if it fails too.
      if (!signal?.aborted) report({ ...diagnosticOf(error, 'broken-movie', url), severity: 'info' });
      return undefined;
    } finally {
      if (level === 0) this.awaitedMark = mark;
    }
  };

  private ask(callback: HelperCallback, ...args: unknown[]): string | null {
    if (this.framesMoved) {
      // Ruffle leaves the actions of a new frame to its next tick, but the page's next call must find them done.
      this.framesMoved = false;
      this.access.player().advance(0);
    }
    const answer = this.access.callMovie(OWN_PREFIX + callback, args);
    return typeof answer === 'string' ? answer : null;
  }

  private property(target: unknown, property: number): string | null {
    return this.ask('getProperty', targetPath(text(target)), property);
  }

  private number(target: unknown, property: number): number {
    const value = this.property(target, property);
    return value === 'true' ? 1 : Number(value) || 0;
  }

  private setProperty(target: unknown, property: number, value: unknown): void {
    const isText = property === Property.Name || property === Property.Quality;
    const given = text(value);
    const flag = ['false', 'true'].indexOf(given);
    const converted = isText ? given : flag >= 0 ? flag : parseFloat(given);
    if (!Number.isNaN(converted)) this.ask('setProperty', targetPath(text(target)), property, converted);
  }

  private markOf(target: unknown): string | null {
    return this.ask('getVariable', `${targetPath(text(target))}:${TIMELINE_VARIABLE}`);
  }

  private labels(target: unknown): Labels {
    return this.timelines.labelsAt(this.markOf(target));
  }

  /** By number where possible: in a path, a label such as `2009` or `v1.5` would be misread. */
  private frameOf(target: unknown, name: string): number | string {
    return this.labels(target).find(({ label }) => label.toLowerCase() === name.toLowerCase())?.frame ?? name;
  }

  private onFrame(callback: 'gotoFrame' | 'callFrame', target: unknown, frame: number | string): void {
    this.ask(callback, `${targetPath(text(target))}:${frame}`);
    this.framesMoved = true;
  }

  private goTo(target: unknown, frame: number | string): void {
    this.onFrame('gotoFrame', target, frame);
    if (isMainTimeline(target)) this.lastKnownPlaying = false;
  }

  private setPlaying(target: unknown, playing: boolean): void {
    if (this.property(target, Property.TotalFrames) === null) return;
    this.ask(playing ? 'play' : 'stop', targetPath(text(target)));
    if (isMainTimeline(target)) this.lastKnownPlaying = playing;
  }

  private isPlaying(): boolean {
    const total = this.number('/', Property.TotalFrames);
    if (total <= 1 || (!this.access.loop && this.number('/', Property.CurrentFrame) === total)) return false;
    this.ask('uncoverMenu');
    this.lastKnownPlaying = this.access.player().mainTimeline() ?? this.lastKnownPlaying;
    this.ask('coverMenu');
    return this.lastKnownPlaying;
  }

  private loadMovie(level: number, url: string): void {
    const { base = document.baseURI, networking } = this.access.options;
    const address = url && URL.canParse(url, base) ? new URL(url, base).href : url;
    if (networking !== 'none' && address.startsWith(location.protocol)) {
      this.requested.set(address, level);
      if (level === 0) this.awaitedMark = true;
    }
    this.ask('loadMovie', `_level${level}`, padded(address));
  }
}

function frameNumber(zeroBased: unknown): number {
  return Math.min(Math.max(integer(zeroBased), 0) + 1, LAST_FRAME);
}

function isMainTimeline(target: unknown): boolean {
  return ['/', '_root', '_level0', '_flash0'].includes(targetPath(text(target)));
}
