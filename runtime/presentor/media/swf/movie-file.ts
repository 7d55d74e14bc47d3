import { pageState } from '../../../../bridge/page-state.js';
import { diagnosticOf, failure, messageOf } from '../../../diagnostics.js';
import { type Download, download } from '../../../network/download.js';
import { assetUrl } from '../../../settings.js';
import { MOVIE_SIZE_LIMIT } from '../../../swf/limits.js';
import { readSwf, type Swf, writeSwf } from '../../../swf/swf.js';
import { TagCode } from '../../../swf/tags.js';
import type { BannerContext } from '../../context/banner-context.js';
import { firstThatExists } from '../../context/files.js';

export type MovieFile = Pick<Download, 'url' | 'bytes'> & { swf: Swf };

const arriving = new WeakMap<AbortSignal, Map<string, Promise<MovieFile>>>();

export async function readMovie(file: Pick<Download, 'url' | 'bytes'>): Promise<MovieFile> {
  const swf = await readSwf(file.bytes).catch((error: unknown) => {
    const { code, message } = diagnosticOf(error, 'broken-movie');
    throw failure(code, message, file.url);
  });
  if (!swf.tags.some(({ code }) => code === TagCode.ShowFrame))
    throw failure('broken-movie', 'It ends before its first frame.', file.url);
  return { ...file, swf };
}

/**
 * Items that name one file share its download. It continues after their slide has left, so a slow file is
 * ready when the slide comes again, and a stalled one is reported.
 */
export function loadMovie(
  urls: readonly string[],
  { bannerSignal: signal }: BannerContext,
): Promise<MovieFile> {
  const downloads = arriving.get(signal) ?? new Map<string, Promise<MovieFile>>();
  arriving.set(signal, downloads);
  const key = urls.join();
  if (!downloads.has(key)) {
    const file = firstThatExists(urls, (url) => download(url, { signal, limit: MOVIE_SIZE_LIMIT }));
    downloads.set(
      key,
      file.then(readMovie).finally(() => downloads.delete(key)),
    );
  }
  return downloads.get(key)!;
}

function writeFrameHeader({ width, height, frameRate }: StageShape): Uint8Array {
  const field = (value: number, bits: number): string =>
    Math.round(value).toString(2).padStart(bits, '0').slice(-bits);
  const rectangle = field(24, 5) + [0, width, 0, height].map((edge) => field(edge * 20, 24)).join('') + '000';
  const rate = Math.round(Math.min(frameRate, 255) * 256);
  return new Uint8Array([
    ...rectangle.match(/.{8}/g)!.map((byte) => parseInt(byte, 2)),
    rate & 255,
    rate >> 8,
    1,
    0,
  ]);
}

export type StageShape = Pick<Swf, 'width' | 'height' | 'frameRate'>;

/** host.swf or video.swf, with this stage. Its SWF version decides which Flash API a child movie finds. */
export async function helperMovie(
  name: 'host' | 'video',
  stage: StageShape,
  leastVersion = 0,
): Promise<Uint8Array<ArrayBuffer>> {
  const url = assetUrl(`movies/${name}.swf`);
  const helpers = pageState('helper movies', () => new Map<string, Promise<MovieFile>>());
  if (!helpers.has(url)) helpers.set(url, download(url).then(readMovie));
  try {
    const { version, tags } = (await helpers.get(url)!).swf;
    return writeSwf({ version: Math.max(version, leastVersion), tags, frameHeader: writeFrameHeader(stage) });
  } catch (error) {
    helpers.delete(url);
    const cause = messageOf(error);
    const fix = 'Copy the whole afterflash folder beside the script.';
    throw failure('emulator-unavailable', `Afterflash's ${name}.swf did not load. ${cause} ${fix}`, url);
  }
}
