import { expect, test } from 'vitest';
import { fullView } from '../../../runtime/presentor/player/full-view.js';
import { Playlist } from '../../../runtime/presentor/player/playlist.js';
import { image, read, slide, xml } from './read.js';

function play(playlist, count) {
  return [...Array(count)].map(() => {
    const position = playlist.current;
    playlist.moveTo(playlist.upcoming);
    return position;
  });
}

test('a playlist wraps around in both directions', () => {
  const playlist = new Playlist(3, false);
  expect(play(playlist, 6)).toEqual([0, 1, 2, 0, 1, 2]);
  playlist.moveBack();
  expect([playlist.current, playlist.upcoming]).toEqual([2, 0]);
});

test.each([2, 3, 7])('shuffled, each of %i slides plays once a round and none twice running', (length) => {
  const played = play(new Playlist(length, true), length * 50);
  for (let start = 0; start < played.length; start += length)
    expect(new Set(played.slice(start, start + length)).size).toBe(length);
  expect(played.filter((position, index) => position === played[index - 1])).toEqual([]);
});

test('shuffled, going back retraces what was played', () => {
  const playlist = new Playlist(9, true);
  for (const position of play(playlist, 5).reverse()) {
    playlist.moveBack();
    expect(playlist.current).toBe(position);
  }
});

test('a slide is in full view while most of its items have entered and none of them leaves', () => {
  const fading = { intime: 1, duration: 4, outtime: 1, outALPHA: 0 };
  const items = image('a.png') + image('b.png', fading) + image('c.png', { ...fading, delay: 2 });
  const { first, last } = fullView(read(xml(slide(items))).model.order[0]);
  expect(first).toBe(3);
  expect(last).toBeCloseTo(5);
});
