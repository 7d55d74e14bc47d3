import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { type Container, SOUND_RATE } from '../../../runtime/export/protocol.js';
import { findOnPath } from '../../programs.js';
import type { Recording } from '../recording.js';

const CODECS: Record<Container, { video: string[]; sound: string[]; file: string[] }> = {
  mp4: {
    video: ['libx264', '-crf', '18'],
    sound: ['aac', '-b:a', '160k'],
    file: ['-movflags', '+faststart'],
  },
  webm: { video: ['libvpx-vp9', '-crf', '24', '-b:v', '0', '-cpu-used', '4'], sound: ['libopus'], file: [] },
};

/** The path of an installed ffmpeg, if it has both of the container's encoders. */
export async function findFfmpeg(container: Container): Promise<string | undefined> {
  const ffmpeg = findOnPath(['ffmpeg']);
  if (!ffmpeg) return undefined;
  const { stdout } = await promisify(execFile)(ffmpeg, ['-hide_banner', '-encoders']);
  const { video, sound } = CODECS[container];
  return [video[0], sound[0]].every((name) => stdout.includes(` ${name} `)) ? ffmpeg : undefined;
}

export interface VideoQuality {
  /** ffmpeg's constant rate factor, for a file that must be small and is never sought in. */
  crf?: number;
}

function argumentsFor(
  recording: Recording,
  container: Container,
  diskPath: string,
  { crf }: VideoQuality,
): string[] {
  const { video, sound, file } = CODECS[container];
  const { size, frameRate, hasSound, soundPath, isTransparent } = recording;
  const [right, bottom] = [size.width % 2, size.height % 2];
  const filters = [
    // Video needs even sides, so an odd one repeats its last pixel.
    ...(right || bottom
      ? [
          isTransparent ? 'format=gbrap' : 'format=gbrp',
          `pad=iw+${right}:ih+${bottom}`,
          `fillborders=right=${right}:bottom=${bottom}:mode=smear`,
        ]
      : []),
    'scale=out_color_matrix=bt709:out_range=tv',
    isTransparent ? 'format=yuva420p' : 'format=yuv420p',
  ];
  return [
    ...['-loglevel', 'error', '-xerror', '-y'],
    ...(recording.isAllPng
      ? ['-f', 'image2pipe', '-c:v', 'png']
      : ['-f', 'rawvideo', '-pixel_format', 'rgba', '-video_size', `${size.width}x${size.height}`]),
    ...['-framerate', String(frameRate), '-i', 'pipe:0'],
    ...(hasSound
      ? ['-f', 'f32le', '-ar', String(SOUND_RATE), '-ac', '2', '-i', `file:${soundPath}`, '-c:a', ...sound]
      : []),
    ...['-vf', filters.join(), '-c:v', ...video],
    ...(crf === undefined
      ? []
      : ['-crf', String(crf), '-g', '9999', ...(container === 'mp4' ? ['-preset', 'faster'] : [])]),
    ...['-colorspace', 'bt709', '-color_primaries', 'bt709', '-color_trc', 'bt709', '-color_range', 'tv'],
    ...[...file, '-f', container, `file:${resolve(diskPath)}`],
  ];
}

export async function encodeWithFfmpeg(
  ffmpeg: string,
  recording: Recording,
  container: Container,
  diskPath: string,
  quality: VideoQuality = {},
): Promise<void> {
  const child = spawn(ffmpeg, argumentsFor(recording, container, diskPath, quality), {
    stdio: ['pipe', 'ignore', 'pipe'],
  });
  const stop = (): void => void child.kill('SIGKILL');
  process.prependListener('exit', stop);
  const form = recording.isAllPng ? 'bytes' : 'data';
  function* pictures(): Generator<Buffer> {
    for (let frame = 0; frame < recording.frameCount; frame++) yield recording.pictureOf(frame)[form];
  }
  try {
    // A broken pipe is only a symptom. ffmpeg's standard error has the cause.
    const [[fed], said] = await Promise.all([
      Promise.allSettled([pipeline(pictures, child.stdin)]),
      text(child.stderr),
      once(child, 'close'),
    ]);
    if (child.exitCode !== 0)
      throw new Error(
        `ffmpeg failed: ${said.trim().split('\n').at(-1) || `it ended with ${child.exitCode ?? child.signalCode}`}`,
      );
    if (fed.status === 'rejected') throw fed.reason;
  } finally {
    process.off('exit', stop);
  }
}
