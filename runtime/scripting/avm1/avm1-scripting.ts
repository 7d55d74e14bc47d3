import { OWN_PREFIX } from '../../../bridge/external-interface.js';
import { type HelperCallback, padded } from '../../emulator/scripting/avm1-helper.js';
import type { Swf } from '../../swf/swf.js';
import { parseUrl } from '../../url.js';
import {
  integer,
  type Loaded,
  type Methods,
  type MovieAccess,
  type MovieScripting,
  text,
} from '../movie-scripting.js';
import { targetPath, variablePath } from './paths.js';
import { type Labels, Timelines } from './timelines.js';

const Property = { CurrentFrame: 4, TotalFrames: 5, FramesLoaded: 12, Name: 13, Quality: 19 } as const;
const LAST_FRAME = 0xffff;

/** The plugin's methods for an ActionScript 1 or 2 movie, through the callbacks of avm1-helper.ts. */
export class Avm1Scripting implements MovieScripting {
  readonly #access: MovieAccess;
  readonly #timelines = new Timelines();
  #mainLabels: Labels;
  /** The URL of the main movie that LoadMovie has asked for, until it arrives or fails. */
  #awaitedUrl: string | undefined;
  #awaitsFirstFrame = true;
  #framesMoved = false;
  #lastKnownPlaying: boolean;

  constructor(swf: Swf, access: MovieAccess) {
    this.#access = access;
    this.#mainLabels = this.#timelines.add(access.options.url, swf);
    this.#lastKnownPlaying = !access.options.holdTimeline;
  }

  readonly methods: Methods = {
    GetVariable: (path) => this.#ask('getVariable', variablePath(text(path))),
    SetVariable: (path, value) => this.#ask('setVariable', variablePath(text(path)), padded(text(value))),
    Play: () => this.#setPlaying('/', true),
    StopPlay: () => this.#setPlaying('/', false),
    IsPlaying: () => this.#isPlaying(),
    Rewind: () => this.#goTo('/', 1),
    GotoFrame: (frame) => this.#goTo('/', frameNumber(frame)),
    CurrentFrame: () => this.#number('/', Property.CurrentFrame) - 1,
    TotalFrames: () => this.#number('/', Property.TotalFrames),
    LoadMovie: (level, url) => this.#loadMovie(Math.max(integer(level), 0), text(url)),
    TPlay: (target) => this.#setPlaying(target, true),
    TStopPlay: (target) => this.#setPlaying(target, false),
    TGotoFrame: (target, frame) => this.#goTo(target, frameNumber(frame)),
    TGotoLabel: (target, label) => this.#goTo(target, this.#frameOf(target, text(label))),
    TCallFrame: (target, frame) => this.#onFrame('callFrame', target, frameNumber(frame)),
    TCallLabel: (target, label) => this.#onFrame('callFrame', target, this.#frameOf(target, text(label))),
    TCurrentFrame: (target) => this.#number(target, Property.CurrentFrame) - 1,
    TCurrentLabel: (target) => {
      const current = this.#number(target, Property.CurrentFrame);
      return this.#labels(target).find(({ frame }) => frame === current)?.label;
    },
    TGetProperty: (target, property) => this.#property(target, integer(property)),
    TGetPropertyAsNumber: (target, property) => this.#number(target, integer(property)),
    TGetPropertyNum: (target, property) => this.#number(target, integer(property)),
    TSetProperty: (target, property, value) => this.#setProperty(target, integer(property), value),
    TSetPropertyNum: (target, property, value) => this.#setProperty(target, integer(property), value),
  };

  loaded(): Loaded {
    if (this.#awaitedUrl !== undefined) return 'no';
    const frames = this.#number('/', Property.FramesLoaded);
    // In a large movie, the first frame comes some ticks after the start.
    if (this.#awaitsFirstFrame && frames >= 0 && this.#number('/', Property.CurrentFrame) < 1) return 'no';
    this.#awaitsFirstFrame = false;
    // A timeline that is unloaded, or failed to load, has 0 or -1 frames loaded. That counts as `fully`.
    return frames > 0 && frames < this.#number('/', Property.TotalFrames) ? 'partly' : 'fully';
  }

  /** Called when a download ends, with `swf` for a movie. Returns whether LoadMovie asked for it as level 0. */
  downloaded(url: string, swf: Swf | undefined): boolean {
    const labels = swf?.avm === 1 ? this.#timelines.add(url, swf) : undefined;
    if (url !== this.#awaitedUrl) return false;
    this.#awaitedUrl = undefined;
    this.#awaitsFirstFrame = labels !== undefined;
    this.#mainLabels = labels ?? [];
    return true;
  }

  #ask(callback: HelperCallback, ...args: unknown[]): string | null {
    if (this.#framesMoved) {
      // Run the actions of the frame that the last call jumped to, so that this call sees their results.
      this.#framesMoved = false;
      this.#access.player().advance(0);
    }
    const answer = this.#access.callMovie(OWN_PREFIX + callback, args);
    return typeof answer === 'string' ? answer : null;
  }

  #property(target: unknown, property: number): string | null {
    return this.#ask('getProperty', targetPath(text(target)), property);
  }

  #number(target: unknown, property: number): number {
    const value = this.#property(target, property);
    return value === 'true' ? 1 : Number(value) || 0;
  }

  #setProperty(target: unknown, property: number, value: unknown): void {
    const isText = property === Property.Name || property === Property.Quality;
    const given = text(value);
    const flag = ['false', 'true'].indexOf(given);
    const converted = isText ? given : flag >= 0 ? flag : parseFloat(given);
    if (!Number.isNaN(converted)) this.#ask('setProperty', targetPath(text(target)), property, converted);
  }

  #labels(target: unknown): Labels {
    const frameCount = this.#number(target, Property.TotalFrames);
    if (frameCount < 1) return [];
    const length = Number(this.#ask('getLength', targetPath(text(target))));
    const labels = this.#timelines.labelsOf({
      frameCount,
      length,
      name: this.#property(target, Property.Name),
    });
    return labels ?? (isMainTimeline(target) ? this.#mainLabels : []);
  }

  /** A label's frame number, if known: in a path, a label such as `2009` or `v1.5` would be misread. */
  #frameOf(target: unknown, name: string): number | string {
    return (
      this.#labels(target).find(({ label }) => label.toLowerCase() === name.toLowerCase())?.frame ?? name
    );
  }

  #onFrame(callback: 'gotoFrame' | 'callFrame', target: unknown, frame: number | string): void {
    this.#ask(callback, `${targetPath(text(target))}:${frame}`);
    this.#framesMoved = true;
  }

  #goTo(target: unknown, frame: number | string): void {
    this.#onFrame('gotoFrame', target, frame);
    if (isMainTimeline(target)) this.#lastKnownPlaying = false;
  }

  #setPlaying(target: unknown, playing: boolean): void {
    if (this.#property(target, Property.TotalFrames) === null) return;
    this.#ask(playing ? 'play' : 'stop', targetPath(text(target)));
    if (isMainTimeline(target)) this.#lastKnownPlaying = playing;
  }

  #isPlaying(): boolean {
    const total = this.#number('/', Property.TotalFrames);
    if (
      total <= 1 ||
      (this.#access.options.loop === false && this.#number('/', Property.CurrentFrame) === total)
    )
      return false;
    this.#ask('uncoverMenu');
    this.#lastKnownPlaying = this.#access.player().mainTimeline() ?? this.#lastKnownPlaying;
    this.#ask('coverMenu');
    return this.#lastKnownPlaying;
  }

  #loadMovie(level: number, url: string): void {
    const { base = document.baseURI, networking } = this.#access.options;
    const address = (url && parseUrl(url, base)?.href) || url;
    if (level === 0 && networking !== 'none' && address.startsWith(location.protocol))
      this.#awaitedUrl = address;
    this.#ask('loadMovie', `_level${level}`, padded(address));
  }
}

function frameNumber(zeroBased: unknown): number {
  return Math.min(Math.max(integer(zeroBased), 0) + 1, LAST_FRAME);
}

function isMainTimeline(target: unknown): boolean {
  return ['/', '_root', '_level0', '_flash0'].includes(targetPath(text(target)));
}
