import { expect, test } from 'vitest';
import { EndingWatch } from '../../../cli/export/ending.js';

/** Watches a movie of 10 frames a second. Each argument takes the frame's index. */
function endingOf({
  picture,
  timeline = () => ({ advancedAt: 0 }),
  soundUntil = () => 0,
  isGone = () => false,
  startSeconds = 0,
}) {
  const watch = new EndingWatch(10, 30, { longestSeconds: 100, startSeconds });
  for (let frame = 0; ; frame++) {
    const seen = {
      picture: String(picture(frame)),
      timeline: timeline(frame),
      soundUntil: soundUntil(frame),
      isGone: isGone(frame),
    };
    const ending = watch.add(seen);
    if (ending) return { ...ending, watched: frame + 1 };
  }
}

const loopOf = (length) => (frame) => ({
  advancedAt: Math.min(frame, length - 1) / 10,
  loop: frame >= length ? { at: length / 10, seconds: length / 10 } : undefined,
});

test('a movie stops with its last new picture, its timeline or its sound, whichever is last', () => {
  const picture = (frame) => Math.min(frame, 24);
  expect(endingOf({ picture })).toMatchObject({ frames: 25, reason: 'stops' });
  const timeline = (frame) => ({ advancedAt: Math.min(frame, 39) / 10 });
  expect(endingOf({ picture, timeline })).toMatchObject({ frames: 40, reason: 'stops' });
  expect(endingOf({ picture, soundUntil: (frame) => Math.min(frame / 10, 21) })).toMatchObject({
    frames: 210,
    reason: 'stops',
  });
  expect(endingOf({ picture: () => 0 })).toMatchObject({ frames: 10, reason: 'stops' });
});

test('a slide show that waits on a timer has not stopped', () => {
  expect(endingOf({ picture: (frame) => Math.floor(frame / 95) })).toMatchObject({
    frames: 300,
    reason: 'limit',
  });
});

test('a loop of the timeline ends it at once, unless it is short and only drives a script', () => {
  const picture = (frame) => frame;
  expect(endingOf({ picture, timeline: loopOf(45) })).toEqual({ frames: 45, reason: 'loops', watched: 46 });
  expect(endingOf({ picture, timeline: loopOf(2) })).toMatchObject({ frames: 300, reason: 'limit' });
  expect(endingOf({ picture: (frame) => frame % 5, timeline: loopOf(5) })).toEqual({
    frames: 5,
    reason: 'loops',
    watched: 40,
  });
});

test('a clip that loops in a stopped timeline is shown once, after what leads up to it', () => {
  const picture = (frame) => (frame < 20 ? -frame - 1 : [0, 1, 2, 2, 2, 1][(frame - 20) % 6]);
  expect(endingOf({ picture })).toMatchObject({ frames: 26, reason: 'repeats' });
});

test('past the usual limit, a movie is followed for as long as its known content lasts', () => {
  const timeline = (frame) => ({ advancedAt: Math.min(frame, 449) / 10 });
  expect(endingOf({ picture: (frame) => Math.min(frame, 449), timeline })).toMatchObject({
    frames: 450,
    reason: 'stops',
  });
  const picture = (frame) => frame;
  for (const known of [{ clipSeconds: 45 }, { loadedUntil: 45 }])
    expect(endingOf({ picture, timeline: () => ({ advancedAt: 0, ...known }) })).toMatchObject({
      frames: 450,
      reason: 'played',
    });
  const endless = (frame) => ({ advancedAt: frame / 10 });
  expect(endingOf({ picture, timeline: endless })).toMatchObject({ frames: 1000, reason: 'limit' });
  expect(endingOf({ picture: () => 0, timeline: endless }).frames).toBe(300);
});

test('counted frames do not keep a movie going whose pictures repeat', () => {
  const timeline = (frame) => ({ advancedAt: frame / 10, isCounted: true });
  expect(endingOf({ picture: (frame) => frame % 20, timeline })).toMatchObject({
    frames: 20,
    reason: 'repeats',
  });
});

test('a clip that outlasts the main loop gets whole rounds of it, if it shows', () => {
  const timeline = (frame) => ({ ...loopOf(20)(frame), clipSeconds: 6.5 });
  expect(endingOf({ picture: (frame) => frame % 65, timeline })).toMatchObject({
    frames: 80,
    reason: 'played',
  });
  expect(endingOf({ picture: (frame) => frame % 20, timeline })).toMatchObject({
    frames: 20,
    reason: 'loops',
  });
});

test('a movie does not end before its last click', () => {
  const picture = (frame) => Math.min(Math.max(frame, 400), 420);
  expect(endingOf({ picture, startSeconds: 40 })).toMatchObject({ frames: 421, reason: 'stops' });
});

test('a movie that its page removes ends there', () => {
  expect(endingOf({ picture: (frame) => frame, isGone: (frame) => frame >= 17 })).toMatchObject({
    frames: 17,
    reason: 'removed',
  });
});
