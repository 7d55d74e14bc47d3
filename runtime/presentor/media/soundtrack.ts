import type { Slide } from '../document/model.js';
import { clamp } from '../dom.js';
import type { BannerContext, Soundtrack } from '../context/banner-context.js';
import { FADE_SECONDS, Music } from './music.js';

const fadeOutSeconds = ({ attributes, duration }: Slide): number =>
  attributes.soundfadeout ? attributes.outtime || Math.min(FADE_SECONDS, duration / 2) : 0;

/** Plays each slide's sound, and lets it run on through slides that name the same file. */
export function createSoundtrack(context: BannerContext): Soundtrack {
  let slide: Slide | undefined;
  let current: Music | undefined;
  let upcoming: Music | undefined;
  let fading: Music[] = [];
  let continues = false;
  let muted = false;
  /** A banner that starts paused or out of view is silent until it first plays. */
  let hasPlayed = false;

  // The servers of the time mostly ignored letter case, and so did the people who typed the paths.
  const addressOf = (path: string): string | undefined => context.urls(path)[0]?.toLowerCase();
  const plays = (music: Music | undefined, { sound }: Slide): boolean =>
    Boolean(music && sound && addressOf(music.file.path) === addressOf(sound.path));

  function start(): void {
    current?.setMuted(muted);
    if (hasPlayed && slide) void current?.play(slide.attributes.soundfadein);
  }

  return {
    startSlide(started, next) {
      if (!plays(current, started)) {
        current?.end(slide ? fadeOutSeconds(slide) : 0);
        fading = [...fading, ...(current ? [current] : [])].filter((music) => !music.released);
        if (plays(upcoming, started)) [current, upcoming] = [upcoming, undefined];
        else current = started.sound && new Music(started.sound, context);
      }
      slide = started;
      continues = plays(current, next) || !context.model.base.autonext;
      if (!plays(upcoming, next)) {
        upcoming?.end(0);
        upcoming = next.sound && !plays(current, next) ? new Music(next.sound, context) : undefined;
      }
      current?.setLevel(1);
      start();
    },
    setTime(seconds) {
      const fade = slide && !continues ? fadeOutSeconds(slide) : 0;
      if (fade) current?.setLevel(clamp((slide!.duration + slide!.attributes.outtime - seconds) / fade));
    },
    setPlayback(playback) {
      muted = playback.muted;
      for (const music of [current, ...fading]) music?.setMuted(muted);
      if (hasPlayed || !playback.playing) return;
      hasPlayed = true;
      start();
    },
    release() {
      for (const music of [current, upcoming, ...fading]) music?.end(0);
    },
  };
}
