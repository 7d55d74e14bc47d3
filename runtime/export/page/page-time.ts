import type { Report } from '../../diagnostics.js';
import { SteppedClock } from './clock.js';
import { trackLoads } from './loads.js';
import { SteppedMedia } from './media.js';
import { PendingWork } from './pending-work.js';
import { PictureChanges } from './picture-changes.js';
import { installSeededRandom } from './random.js';
import { SoundTrack } from './sound-track.js';

/** Makes a page run in steps, the same way each time. It must be made before the page's first script. */
export class PageTime {
  readonly clock = new SteppedClock();
  readonly track = new SoundTrack(this.clock);
  readonly changes = new PictureChanges();
  readonly work: PendingWork;
  readonly media: SteppedMedia;
  onFetched?: (url: string, bytes: Uint8Array) => void;

  constructor(report: Report) {
    const { clock, track, changes } = this;
    const message = 'Something that the page was loading never finished, so time went on without it.';
    const work = (this.work = new PendingWork(
      () => clock.runTimer(),
      () => report({ severity: 'warning', code: 'export-incomplete', message }),
    ));
    this.media = new SteppedMedia({ work, track, report, onPictureChanged: () => changes.note() });
    clock.install();
    installSeededRandom();
    changes.install();
    this.media.install();
    trackLoads(work, {
      onFetched: (url, bytes) => this.onFetched?.(url, bytes),
      onPictureLoaded: () => changes.note(),
    });
  }

  /** Moves the clock to `time`, by way of every timer that is due before. */
  async runTo(time: number): Promise<void> {
    while (this.clock.time < time) {
      const from = this.track.now;
      this.clock.moveTo(Math.min(this.clock.nextDue, time));
      await this.media.advance(from);
      await this.work.settle();
    }
  }

  async runAnimationFrame(): Promise<void> {
    this.clock.runAnimationFrame();
    await this.work.settle();
  }
}
