import { ByteReader } from '../../swf/byte-reader.js';
import type { Swf } from '../../swf/swf.js';
import { readTags, type Tag, TagCode } from '../../swf/tags.js';

const FRAME_LABEL = 43;

/** A sprite's id and frame count. */
const SPRITE_HEADER_LENGTH = 4;

const HAS_CHARACTER_AND_NAME = 0x22;

/** A placement's name follows its matrix, colours and ratio, and so lies within this many bytes. */
const MAX_PLACEMENT_LENGTH = 160;

/** Frames count from 1. */
export type Labels = readonly { frame: number; label: string }[];

/** What a script can read of a clip: `_totalframes`, `getBytesTotal()` and `_name`. */
export interface ClipFacts {
  frameCount: number;
  length: number;
  name: string | null;
}

interface Timeline {
  frameCount: number;
  length: number;
  labels: Labels;
  /** The start of each PlaceObject tag that gives this sprite an instance name, decoded as text. */
  placements: string[];
}

function timelinesOf(swf: Swf): Timeline[] {
  const decoder = new TextDecoder(swf.version >= 6 ? 'utf-8' : 'windows-1252');
  const sprites = new Map<number, Timeline>();
  const read = (tags: readonly Tag[], frameCount: number, length: number): Timeline => {
    const labels = [];
    let frame = 1;
    for (const { code, body } of tags) {
      if (code === TagCode.ShowFrame) frame++;
      if (code === FRAME_LABEL) labels.push({ frame, label: decoder.decode(body).split('\0', 1)[0]! });
      const idAt = code === TagCode.PlaceObject2 ? 3 : code === TagCode.PlaceObject3 ? 4 : Infinity;
      if (body.length > idAt + 2 && (body[0]! & HAS_CHARACTER_AND_NAME) === HAS_CHARACTER_AND_NAME) {
        const placed = sprites.get(new ByteReader(body, idAt).u16());
        placed?.placements.push(decoder.decode(body.subarray(idAt + 2, MAX_PLACEMENT_LENGTH)));
      }
    }
    return { frameCount, length, labels, placements: [] };
  };
  for (const { code, body } of swf.tags) {
    if (code !== TagCode.DefineSprite || body.length < SPRITE_HEADER_LENGTH) continue;
    const reader = new ByteReader(body);
    const [id, frameCount] = [reader.u16(), reader.u16()];
    sprites.set(id, read(readTags(body.subarray(reader.position)).tags, frameCount, reader.remaining));
  }
  return [read(swf.tags, swf.frameCount, swf.declaredLength), ...sprites.values()];
}

/**
 * ActionScript 2 cannot read a frame's label. So labels are read from the SWF, and a running clip is matched
 * to its definition by `ClipFacts`.
 */
export class Timelines {
  readonly #byFile = new Map<string, Timeline[]>();

  /** Returns the labels of the movie's main timeline. */
  add(url: string, swf: Swf): Labels {
    const timelines = timelinesOf(swf);
    // A movie that is loaded again and again, with a new query string each time, is kept once.
    this.#byFile.set(`${swf.declaredLength} ${url.split('?', 1)[0]}`, timelines);
    return timelines[0]!.labels;
  }

  labelsOf({ frameCount, length, name }: ClipFacts): Labels | undefined {
    const candidates = [...this.#byFile.values()].flat().filter((one) => one.frameCount === frameCount);
    const isNamed = ({ placements }: Timeline): boolean =>
      Boolean(name) && placements.some((placement) => placement.includes(`${name}\0`));
    const equallyLong = candidates.filter((one) => one.length === length);
    // The length differs where a movie's text has been converted from its code page.
    return (equallyLong.find(isNamed) ?? equallyLong[0] ?? candidates.find(isNamed))?.labels;
  }
}
