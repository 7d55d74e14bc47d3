import { writeFileSync } from 'node:fs';
import type { Size } from '../../runtime/export/protocol.js';
import { encodeGif } from './encode/gif.js';
import { encodeVideo } from './encode/video.js';
import { FramePicture } from './frame-picture.js';
import { Visit } from './host.js';
import { exportHtml5Banner } from './html5/html5-banner.js';
import { MAX_GIF_FRAME_RATE } from './options.js';
import { writeOutput } from './output.js';
import { type EndReason, record } from './record.js';
import { Recording } from './recording.js';
import { encodeStill, takeStill } from './still.js';
import { openSubject, type Subject } from './subjects.js';
import type { Job, Outcome } from './job.js';

/** A GIF starts again at once, which would leave no time to read a closing picture. */
const GIF_HOLD_SECONDS = 2;

const ENDINGS: Record<EndReason, string> = {
  asked: 'as asked',
  'once-through': 'the banner once through',
  stops: 'until the movie stops',
  loops: 'until its timeline loops',
  repeats: 'until its picture loops',
  removed: 'until its page removes it',
  limit: 'the limit without --duration',
};

const figure = (value: number): number => Number(value.toFixed(2));
const describeSize = ({ width, height }: Size): string => `${width}×${height}`;

async function exportMoving(job: Job, subject: Subject, diskPath: string): Promise<Outcome> {
  const { browser, format, options, encoders, onProgress } = job;
  const isGif = format === 'gif';
  let recording: Recording | undefined;
  try {
    const { reason, warnings } = await openSubject(browser, subject, async (page, candidate) => {
      const started = await page.start(candidate, options);
      recording = new Recording(
        options.fps ?? Math.min(started.frameRate, isGif ? MAX_GIF_FRAME_RATE : Infinity),
      );
      const { duration } = options;
      const reason = await record(page, started, recording, { duration, withSound: !isGif, onProgress });
      return { reason, warnings: [...page.warnings.values()] };
    });
    const { size, seconds, frameRate, hasSound } = recording!;
    const hold = isGif && reason === 'stops' ? GIF_HOLD_SECONDS : 0;
    const notes = hold ? [`Its last picture stays for ${hold} s more before it loops.`] : [];
    if (isGif) await encodeGif(recording!, hold, diskPath);
    else notes.push(...(await encodeVideo(browser, encoders!, recording!, diskPath)));
    const even = (side: number): number => (isGif ? side : side + (side % 2));
    const facts = [
      describeSize({ width: even(size.width), height: even(size.height) }),
      `${figure(frameRate)} fps`,
      ...(isGif ? [] : [hasSound ? 'with sound' : 'silent']),
      `${figure(seconds)} s (${ENDINGS[reason]})`,
    ];
    return { summary: facts.join(', '), notes, warnings };
  } finally {
    recording?.remove();
  }
}

function exportStill(
  { browser, options }: Job,
  format: 'png' | 'jpg',
  subject: Subject,
  diskPath: string,
): Promise<Outcome> {
  return openSubject(browser, subject, async (page, candidate) => {
    const { png, seconds } = await takeStill(page, await page.start(candidate, options), options.at);
    writeFileSync(diskPath, await encodeStill(browser, png, format));
    const summary = `${describeSize(FramePicture.ofPng(png))}, at ${figure(seconds)} s`;
    return { summary, notes: [], warnings: [...page.warnings.values()] };
  });
}

/** Exports one movie or banner to a file, whole or not at all. */
export function exportOne(job: Job, subject: Subject, target: string): Promise<Outcome> {
  const { browser, format, options, inputs } = job;
  browser.host.visit = new Visit();
  const checkReplace = (): void => {
    if (!options.overwrite) throw new Error(`${target} has appeared meanwhile, and is kept.`);
    // A name that a movie computes is known only once it has played.
    inputs.addFiles(browser.host.served);
    browser.host.served.clear();
    inputs.protect(target);
  };
  return writeOutput(target, checkReplace, (diskPath) => {
    if (format === 'zip') return exportHtml5Banner(job, subject, diskPath);
    if (format === 'png' || format === 'jpg') return exportStill(job, format, subject, diskPath);
    return exportMoving(job, subject, diskPath);
  });
}
