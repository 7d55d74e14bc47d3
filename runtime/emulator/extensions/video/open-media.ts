import { concatenate } from '../../../bytes.js';
import { isFlv } from '../../../flv/flv.js';
import { unplayable } from './failures.js';
import { openFlv } from './flv-media.js';
import { type MediaFile, type Media, lengthOf } from './media-file.js';

/** QuickTime files from before 2001 have no `ftyp`. */
const FIRST_BOXES = ['ftyp', 'moov', 'mdat', 'free', 'skip', 'wide'];
const SIGNATURE_LENGTH = 8;

const isMp4 = (start: Uint8Array): boolean =>
  FIRST_BOXES.includes(String.fromCharCode(...start.subarray(4, 8)));

/** The first bytes, and the file with those put back. */
async function peek(file: MediaFile): Promise<[Uint8Array, MediaFile]> {
  const reader = file.body.getReader();
  const cancel = (): void => void Promise.allSettled([reader.cancel()]);
  if (file.signal.aborted) cancel();
  file.signal.addEventListener('abort', cancel);
  let start = new Uint8Array();
  while (start.length < SIGNATURE_LENGTH) {
    const { value } = await reader.read();
    if (!value) break;
    start = concatenate([start, value]);
  }
  const body = new ReadableStream<Uint8Array>({
    start: (output) => output.enqueue(start),
    async pull(output) {
      const { value } = await reader.read();
      if (value) output.enqueue(value);
      else output.close();
    },
    cancel,
  });
  return [start, { ...file, body }];
}

async function openMp4(file: MediaFile): Promise<Media> {
  return (await import('./mp4-media.js')).openMp4(file);
}

/** Goes by the file's bytes, whatever its name. Rejects with `video-unplayable` or `video-unsupported`. */
export async function openMedia(given: MediaFile): Promise<Media> {
  const [start, file] = await peek(given);
  if (isFlv(start)) return openFlv(file, lengthOf(file));
  if (isMp4(start)) return openMp4(file);
  throw unplayable('The file is neither FLV nor MP4.');
}

export async function passOrOpenMp4(given: MediaFile): Promise<Media | ReadableStream<Uint8Array>> {
  const [start, file] = await peek(given);
  return isMp4(start) ? openMp4(file) : file.body;
}
