import {
  LIGHT_FORMAT,
  LIGHT_VERSION,
  type LightBanner,
  type LightEmbed,
  type LinkChange,
  paramsOf,
} from '../../../runtime/light/format.js';
import type { FramePicture } from '../frame-picture.js';
import type { ExportHost } from '../host.js';
import { describeBytes } from '../messages.js';
import { encodeStill } from '../still.js';
import { Doubt } from './doubt.js';
import { makeFilm } from './film-maker.js';
import { studyMovie } from './study.js';
import type { Embedded } from './trial.js';

export const LIGHT_FOLDER = 'afterflash/light/';
const TO_ROOT = '../../';
const STILL_QUALITY = 0.8;
/** A recording must cost well under the emulator, which a visitor downloads once for the whole site. */
const MAX_VIDEO_BYTES = 2e6;

/** What `--light` decided for one embed. This is part of the stored list of posters. */
export interface LightVerdict {
  /** A sentence. */
  reason: string;
  /** What a visitor downloads for the movie, code included. */
  bytes: number;
  /** Undefined if the movie keeps the emulator. Paths are from the archive's root. */
  recording?: Omit<LightEmbed, 'url' | 'flashVars'> & { paths: string[] };
}

/** Links into the archive become relative to the banner's file, since the archive may be put anywhere. */
function portable(links: readonly LinkChange[], host: ExportHost): LinkChange[] {
  return links.map(({ frame, areas }) => ({
    frame,
    areas: areas.map((area) => ({ ...area, url: host.referenceOf(area.url).replace(/^\.\//, TO_ROOT) })),
  }));
}

/**
 * Records a movie. `save` writes a file into `LIGHT_FOLDER`, and resolves with its path. The verdict's bytes are
 * those of the recording alone. Throws a `Doubt` unless the recording can stand for the movie.
 */
export async function makeLightBanner(
  embedded: Embedded,
  save: (bytes: Uint8Array, ending: string) => Promise<string>,
): Promise<{ verdict: LightVerdict; still: FramePicture }> {
  const { browser, candidate } = embedded;
  const { course, scales, summary } = await studyMovie(embedded);
  const film = await makeFilm(embedded, course);
  const videoBytes = film.parts.reduce((sum, { bytes }) => sum + bytes.length, 0);
  if (videoBytes > MAX_VIDEO_BYTES)
    throw new Doubt(`A recording of it would take ${describeBytes(videoBytes)}.`);

  const paths: string[] = [];
  const add = async (bytes: Uint8Array, ending: string): Promise<string> => {
    paths.push(await save(bytes, `.${ending}`));
    return paths.at(-1)!.slice(LIGHT_FOLDER.length);
  };
  const stillFormat = course.hasAlpha ? 'png' : 'jpg';
  const still = await encodeStill(browser, film.still.toPng(), stillFormat, STILL_QUALITY);
  const banner: LightBanner = {
    format: LIGHT_FORMAT,
    version: LIGHT_VERSION,
    ...course,
    links: portable(course.links, browser.host),
    still: await add(still, stillFormat),
    parts: [],
  };
  for (const { bytes, container, ...part } of film.parts)
    banner.parts.push({ ...part, file: await add(bytes, container) });
  const json = Buffer.from(JSON.stringify(banner));
  await add(json, 'json');
  const { width, height } = course;
  const recording = {
    params: paramsOf(candidate.description!),
    width,
    height,
    scales,
    banner: paths.at(-1)!,
    paths,
  };
  return {
    verdict: { reason: summary, bytes: json.length + (videoBytes || still.length), recording },
    still: film.still,
  };
}
