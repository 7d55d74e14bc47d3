import { writeFileSync } from 'node:fs';
import type { Size } from '../../runtime/export/protocol.js';
import { findPlayClick } from './auto-play.js';
import { encodeGif } from './encode/gif.js';
import { encodeVideo } from './encode/video.js';
import { FramePicture } from './frame-picture.js';
import { Visit } from './host.js';
import { exportHtml5Banner } from './html5/html5-banner.js';
import { requireContent } from './missing-content.js';
import { MAX_GIF_FRAME_RATE } from './options.js';
import { writeOutput } from './output.js';
import { type EndReason, FasterMovie, record } from './record.js';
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
  played: 'until its longest clip has played',
  removed: 'until its page removes it',
  limit: 'the limit without --duration',
};

const TAKES_NO_CLICKS = 'A Presentor banner plays through by itself, so it was not clicked.';

const figure = (value: number): number => Number(value.toFixed(2));
const describeSize = ({ width, height }: Size): string => `${width}×${height}`;

async function exportMoving(job: Job, subject: Subject, diskPath: string, laterRate = 0): Promise<Outcome> {
  const { browser, format, options, encoders, onProgress } = job;
  const { duration, fps } = options;
  const isGif = format === 'gif';
  const maxFrameRate = fps ?? (isGif ? MAX_GIF_FRAME_RATE : Infinity);
  let recording: Recording | undefined;
  try {
    const { reason, warnings, isBanner } = await openSubject(browser, subject, async (page, candidate) => {
      const started = await page.start(candidate, options);
      const frameRate = fps ?? Math.min(Math.max(started.frameRate, laterRate), maxFrameRate);
      recording = new Recording(frameRate, options.background === 'transparent');
      const reason = await record(page, started, recording, {
        duration,
        withSound: !isGif,
        maxFrameRate,
        onProgress,
      });
      return { reason, warnings: [...page.warnings.values()], isBanner: started.banner !== undefined };
    });
    requireContent(warnings, { isBanner, moves: recording!.moves, isAsked: duration !== undefined });
    const { size, seconds, frameRate, hasSound } = recording!;
    const hold = isGif && reason === 'stops' ? GIF_HOLD_SECONDS : 0;
    const notes = hold ? [`Its last picture stays for ${hold} s more before it loops.`] : [];
    if (isBanner && options.click) notes.push(TAKES_NO_CLICKS);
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
  } catch (error) {
    if (!(error instanceof FasterMovie)) throw error;
    // A file has one frame rate, so the loader is recorded again at the higher one.
    return exportMoving(job, subject, diskPath, error.frameRate);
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
    const started = await page.start(candidate, options);
    const { png, seconds } = await takeStill(page, started, options.at);
    writeFileSync(diskPath, await encodeStill(browser, png, format));
    const summary = `${describeSize(FramePicture.ofPng(png))}, at ${figure(seconds)} s`;
    return {
      summary,
      notes: started.banner && options.click ? [TAKES_NO_CLICKS] : [],
      warnings: [...page.warnings.values()],
    };
  });
}

function exportAs(job: Job, subject: Subject, diskPath: string): Promise<Outcome> {
  const { format } = job;
  if (format === 'zip') return exportHtml5Banner(job, subject, diskPath);
  if (format === 'png' || format === 'jpg') return exportStill(job, format, subject, diskPath);
  return exportMoving(job, subject, diskPath);
}

async function exportWithAutoPlay(job: Job, subject: Subject, diskPath: string): Promise<Outcome> {
  const { browser, options } = job;
  const { click, note } = await openSubject(browser, subject, async (page, candidate) =>
    findPlayClick(page, await page.start(candidate, { flashVars: options.flashVars })),
  );
  const outcome = await exportAs(
    { ...job, options: { ...options, click: click && [click] } },
    subject,
    diskPath,
  );
  return { ...outcome, notes: [...(note ? [note] : []), ...outcome.notes] };
}

/** Exports one movie or banner to a file, whole or not at all. */
export function exportOne(job: Job, subject: Subject, target: string): Promise<Outcome> {
  const { browser, options, inputs } = job;
  browser.host.visit = new Visit();
  const checkReplace = (): void => {
    if (!options.overwrite) throw new Error(`${target} has appeared meanwhile, and is kept.`);
    // A name that a movie computes is known only once it has played.
    inputs.addFiles(browser.host.served);
    browser.host.served.clear();
    inputs.protect(target);
  };
  return writeOutput(target, checkReplace, (diskPath) =>
    (options.autoPlay ? exportWithAutoPlay : exportAs)(job, subject, diskPath),
  );
}
