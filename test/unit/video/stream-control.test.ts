import { expect, test } from 'vitest';
import { StreamControl } from '../../../runtime/emulator/extensions/video/stream-control.js';

const FEED = { width: 8, height: 8, seconds: 6, keyframes: [0, 2, 4], complete: true, callbacks: [] };

function opened() {
  const loads = [];
  const control = new StreamControl({ submitted: 0, shown: 0 }, (url, load) => (loads.push(load), url));
  /** Sends an event as the movie's class does, and returns the status codes that follow. */
  const send = (event, value, time = 0, onStatus = () => undefined) => {
    const codes = [];
    let command = control.handle(event, value, time);
    for (
      ;
      command && codes.length < 100;
      command = control.handle(event === 'poll' ? event : 'next', null, time)
    ) {
      if (!/^(as3S|s)tatus$/.test(command[0])) continue;
      codes.push(command[1].code.replace('NetStream.', ''));
      onStatus(codes.at(-1));
    }
    return codes;
  };
  return { send, loads };
}

test('a file that is replaced or closed is given up, and its failure is not told', () => {
  const { send, loads } = opened();
  send('play', 'one.mp4');
  send('play', 'two.mp4');
  loads[0].failed('Play.StreamNotFound');
  expect(send('poll')).toEqual([]);
  expect(loads.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  send('close');
  expect(loads[1].signal.aborted).toBe(true);
});

test('a listener that answers each seek with another is called once a poll', () => {
  const { send, loads } = opened();
  send('play', 'film.mp4');
  loads[0].opened(FEED);
  send('poll');
  send('seek', 2, 2);
  const seekAgain = (code) => code === 'Seek.Notify' && send('seek', 2, 2);
  expect(send('poll', null, 2, seekAgain)).toEqual([
    'SeekStart.Notify',
    'Seek.Notify',
    'Seek.Complete',
    'SeekStart.Notify',
  ]);
});

test('each seek in a loaded file is answered at the next poll, and a pause inside its call', () => {
  const { send, loads } = opened();
  send('play', 'film.flv');
  loads[0].opened(FEED);
  expect(send('poll')).toEqual(['Play.Start', 'Buffer.Full']);
  for (const seconds of [2, 4]) {
    expect(send('seek', seconds)).toEqual([]);
    expect(send('poll')).toEqual(['SeekStart.Notify', 'Seek.Notify', 'Seek.Complete']);
  }
  expect(send('pause')).toEqual(['Pause.Notify']);
});
