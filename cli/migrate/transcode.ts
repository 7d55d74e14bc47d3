import { execFile, type ExecFileException } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { foldPath } from '../../runtime/archive/paths.js';
import { messageOf } from '../../runtime/diagnostics.js';
import { FlvReader, isFlv, isPicture, VideoCodec, videoCodecOf } from '../../runtime/flv/flv.js';
import type { ArchiveFile } from '../archive/archive.js';
import type { Source } from '../source.js';
import { findOnPath } from '../programs.js';
import type { Problems } from '../survey/problems.js';
import { complain, count, showProgress } from '../terminal.js';
import { WriteFailure, type Writer } from '../output/writer.js';

const SNIFFED_BYTES = 1024 * 1024;
const DISK_REFUSAL = /No space left on device|File too large|Disk quota exceeded/;

/** MP4 paths by FLV. */
export type Transcodes = Map<ArchiveFile, string>;

function codecOfFlv(start: Buffer): number | undefined {
  const picture = isFlv(start) ? new FlvReader().read(start).find(isPicture) : undefined;
  return picture && videoCodecOf(picture);
}

/** Names an MP4 for each FLV that browsers cannot decode. No file of the source is ever replaced. */
export async function planTranscodes(
  source: Source,
  files: readonly ArchiveFile[],
  problems: Problems,
): Promise<Transcodes> {
  const planned: Transcodes = new Map();
  const names = new Set<string>();
  for (const file of files.filter(({ path }) => /\.flv$/i.test(path) && !source.videos.has(path))) {
    // A file that cannot be read is reported when it is copied.
    const codec = await file.read(SNIFFED_BYTES).then(codecOfFlv, () => undefined);
    if (codec === VideoCodec.vp6Alpha)
      problems.add('info', 'not-transcoded', file.path, 'The video is transparent, which an MP4 cannot be.');
    if (codec !== VideoCodec.sorenson && codec !== VideoCodec.vp6) continue;
    const name = [file.path.replace(/flv$/i, 'mp4'), `${file.path}.mp4`].find(
      (path) => !source.archive.find(path) && !names.has(foldPath(path)),
    );
    if (!name) continue;
    planned.set(file, name);
    names.add(foldPath(name));
  }
  return planned;
}

async function runFfmpeg(ffmpeg: string, input: string, output: string, signal: AbortSignal): Promise<void> {
  const options = [
    ...['-nostdin', '-loglevel', 'error'],
    // The input is one FLV, whatever its name or its contents suggest.
    ...['-protocol_whitelist', 'file', '-f', 'flv', '-i', `file:${input}`],
    // H.264 needs even sides.
    ...['-vf', 'scale=ceil(iw/2)*2:ceil(ih/2)*2', '-c:v', 'libx264', '-crf', '20', '-pix_fmt', 'yuv420p'],
    ...['-c:a', 'aac', '-ar', '44100', '-movflags', '+faststart', '-f', 'mp4', `file:${output}`],
  ];
  try {
    await promisify(execFile)(ffmpeg, options, {
      signal,
      killSignal: 'SIGKILL',
      maxBuffer: 64 * 1024 * 1024,
    });
  } catch (error) {
    const { stderr, code, signal: ending } = error as ExecFileException;
    const refusal = ending === 'SIGXFSZ' ? 'File too large' : DISK_REFUSAL.exec(stderr ?? '')?.[0];
    // With the output's path, the writer takes it for a failed write.
    if (refusal) throw Object.assign(new Error(`${refusal}.`), { path: output });
    const reason = stderr
      ?.trim()
      .split('\n')
      .at(-1)
      ?.replaceAll(input, 'the FLV')
      .replaceAll(output, 'the MP4');
    throw new Error(reason || `it ended with ${code}`);
  }
}

/** Makes the MP4s that are not there yet. */
export async function transcode(planned: Transcodes, writer: Writer, problems: Problems): Promise<void> {
  const pending = [...planned].filter(([flv, mp4]) => !writer.madeFrom(mp4, flv.modified));
  const ffmpeg = findOnPath(['ffmpeg']);
  if (!ffmpeg) {
    complain(
      `ffmpeg is not installed, so ${count(pending.length, 'FLV file')} got no MP4. FLV still plays, through the emulator.`,
    );
    for (const [{ path }] of pending)
      problems.add('warning', 'no-ffmpeg', path, 'It was not transcoded, because ffmpeg is not installed.');
    return;
  }
  await showProgress('Transcoding', pending, ([{ path, modified }, mp4]) =>
    writer
      .produce(mp4, (staged) => runFfmpeg(ffmpeg, join(writer.root, path), staged, writer.signal), modified)
      .catch((error) => {
        // The writer has kept its own failure for the report.
        if (error instanceof WriteFailure) return;
        problems.add('warning', 'not-transcoded', path, `ffmpeg failed: ${messageOf(error)}`);
      }),
  );
}
