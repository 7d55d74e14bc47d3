import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Container } from '../../../runtime/export/protocol.js';
import { type Course, frameAfter, type Part } from '../../../runtime/light/format.js';
import type { ExportBrowser } from '../browser.js';
import { findFfmpeg } from '../encode/ffmpeg.js';
import { encodeVideo, findEncoders } from '../encode/video.js';
import { FramePicture } from '../frame-picture.js';
import { Recording } from '../recording.js';
import { Doubt } from './doubt.js';
import { errorOf, halved, type PictureError } from './picture-error.js';
import { type Embedded, Trial } from './trial.js';

/** Sharp on a screen of twice the usual density. */
const SCALE = 2;
/** Rate factors, from the smallest file on. */
const QUALITIES = [28, 22];
/** At the movie's own size. An error of 6 is a signal-to-noise ratio of 32.6 dB. */
const MAX_ERROR: PictureError = { whole: 6, worst: 22 };
const CHECKS_A_SECOND = 2;
/** A video pauses briefly as it starts again, so a shorter loop is repeated within it. */
const MIN_LOOP_SECONDS = 3;
/** An encoder spends little on a picture that shows briefly, and does not know that the last one stays for good. */
const HOLD_SECONDS = 1.5;

export interface Film {
  parts: (Omit<Part, 'file'> & { container: Container; bytes: Buffer })[];
  still: FramePicture;
}

/** Colour on black above, and alpha as grey below. */
export function stacked({ width, height, data }: FramePicture): FramePicture {
  const both = new Uint8Array(data.length * 2).fill(255);
  for (let at = 0; at < data.length; at += 4) {
    for (let channel = at; channel < at + 3; channel++) {
      both[channel] = Math.round((data[channel]! * data[at + 3]!) / 255);
      both[data.length + channel] = data[at + 3]!;
    }
  }
  return FramePicture.ofPixels({ width, height: height * 2, data: both });
}

function partsOf({ frames, frameRate, loopFrom }: Course): Omit<Part, 'file'>[] {
  if (loopFrom === undefined)
    return frames > 1 ? [{ from: 0, frames: frames + Math.ceil(HOLD_SECONDS * frameRate) }] : [];
  const period = frames - loopFrom;
  const loop = { from: loopFrom, frames: period * Math.ceil((MIN_LOOP_SECONDS * frameRate) / period) };
  return loopFrom > 0 ? [{ from: 0, frames: loopFrom }, loop] : [loop];
}

/** Decodes a video in the browser. Undefined if it cannot, and otherwise whether it shows the emulator's frames. */
async function matches(
  browser: ExportBrowser,
  video: Buffer,
  recording: Recording,
): Promise<boolean | undefined> {
  const { frameCount, frameRate, size } = recording;
  const step = Math.ceil(frameRate / CHECKS_A_SECOND);
  const frames = [...Array(frameCount).keys()].filter(
    (frame) => frame % step === 0 || frame === frameCount - 1,
  );
  const decoder = await browser.encoder();
  browser.host.transfer = video;
  if (
    !(await decoder.call(
      'openVideo',
      frames.map((frame) => (frame + 0.5) / frameRate),
    ))
  )
    return undefined;
  for (const frame of frames) {
    await decoder.call('readVideo');
    const decoded = { ...size, data: browser.host.transfer };
    if (decoded.data.length !== size.width * size.height * 4) return false;
    const { whole, worst } = errorOf(halved(recording.pictureOf(frame)), halved(decoded).data);
    if (whole > MAX_ERROR.whole || worst > MAX_ERROR.worst) return false;
  }
  return true;
}

/** H.264 plays everywhere, but only ffmpeg makes it small. Chromium's own VP9 comes next. */
async function encodePart(
  browser: ExportBrowser,
  recording: Recording,
): Promise<{ container: Container; bytes: Buffer }> {
  const folder = mkdtempSync(join(tmpdir(), 'afterflash-light-'));
  const removeFolder = (): void => rmSync(folder, { recursive: true, force: true });
  process.on('exit', removeFolder);
  const containers: Container[] = (await findFfmpeg('mp4')) ? ['mp4', 'webm'] : ['webm'];
  try {
    encoding: for (const container of containers) {
      const encoders = await findEncoders(browser, container);
      // Chromium's encoder has no rate factor, only a low bitrate and a full one.
      for (const crf of encoders.ffmpeg ? QUALITIES : [QUALITIES[0], undefined]) {
        await encodeVideo(browser, encoders, recording, join(folder, container), { crf });
        const bytes = readFileSync(join(folder, container));
        const isTrue = await matches(browser, bytes, recording);
        if (isTrue) return { container, bytes };
        if (isTrue === undefined) continue encoding;
      }
      break;
    }
  } finally {
    process.off('exit', removeFolder);
    removeFolder();
  }
  throw new Doubt('No video of it came close enough to the emulator’s frames.');
}

/** Plays a studied movie once more, and hands over each frame of its course. */
export function replay(
  embedded: Embedded,
  { frames, hasAlpha }: Course,
  scale: number,
  onFrame: (picture: FramePicture, frame: number) => void,
): Promise<void> {
  const { background } = embedded.appearance;
  const appearance = {
    ...embedded.appearance,
    background: background === 'transparent' && !hasAlpha ? undefined : background,
  };
  return Trial.run({ ...embedded, appearance }, scale, async (trial) => {
    for (let frame = 0; frame < frames; frame++)
      onFrame((await trial.page.frameAt(frame / trial.frameRate)).picture, frame);
  });
}

/** Records a studied movie as videos, and checks them. Throws a `Doubt` if they are not true to it. */
export async function makeFilm(embedded: Embedded, course: Course): Promise<Film> {
  const parts = partsOf(course).map((part) => ({ ...part, recording: new Recording(course.frameRate) }));
  let still!: FramePicture;
  try {
    let last: [taken: FramePicture, stored: FramePicture] | undefined;
    await replay(embedded, course, SCALE, (picture, frame) => {
      if (frame === course.stillFrame) still = picture;
      if (last?.[0] !== picture) last = [picture, course.hasAlpha ? stacked(picture) : picture];
      parts.findLast(({ from }) => from <= frame)?.recording.addFrame(last[1]);
    });
    const film: Film = { parts: [], still };
    for (const { from, frames, recording } of parts) {
      while (recording.frameCount < frames)
        recording.addFrame(recording.pictureOf(frameAfter(course, from + recording.frameCount) - from));
      film.parts.push({ from, frames, ...(await encodePart(embedded.browser, recording)) });
    }
    return film;
  } finally {
    for (const { recording } of parts) recording.remove();
  }
}
