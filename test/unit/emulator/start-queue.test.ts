import { expect, test, vi } from 'vitest';
import { startNext, joinQueue, leaveQueue } from '../../../runtime/emulator/start-queue.js';

test('scrolling past 200 movies keeps at most 80 loaded, and evicts the oldest that rest', async () => {
  vi.useFakeTimers();
  const loaded = new Set();
  let inView = 0;
  for (let index = 0; index < 200; index++) {
    const queued = {
      needed: () => index === inView,
      // The first one stands for a movie that is playing music.
      autoPaused: () => index !== inView && index !== 0,
      evict() {
        loaded.delete(index);
        leaveQueue(queued);
      },
    };
    joinQueue(queued, async () => void loaded.add(index));
  }
  await vi.runAllTimersAsync();
  expect(loaded.size).toBe(32);

  for (inView = 1; inView < 200; inView++) {
    startNext();
    await vi.runAllTimersAsync();
  }
  expect([...loaded]).toEqual([0, ...Array.from({ length: 79 }, (_, index) => 121 + index)]);
});
