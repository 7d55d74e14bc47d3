import { concatenate } from '../../bytes.js';
import type { Swf } from '../../swf/swf.js';
import { readTags, type Tag, TagCode, writeTags } from '../../swf/tags.js';
import { spliceMovie } from '../splice-movie.js';
import { clipMark, HELPER_TAG, mainMark } from './helper.js';

const FRAME_LABEL = 43;

/** A sprite's id and frame count. */
const SPRITE_HEADER_LENGTH = 4;

/** Frames count from 1. */
export type Labels = readonly { frame: number; label: string }[];

function labelsOf(tags: readonly Tag[], decoder: TextDecoder): Labels {
  const labels = [];
  let frame = 1;
  for (const { code, body } of tags) {
    if (code === TagCode.ShowFrame) frame++;
    if (code === FRAME_LABEL) labels.push({ frame, label: decoder.decode(body).split('\0', 1)[0]! });
  }
  return labels;
}

/** ActionScript 2 cannot read a frame's label. So labels are read from the file, and each clip that has any is marked. */
export class Timelines {
  private readonly labels: Labels[] = [];

  /** The movie with the helper and the marks, and the mark of its main timeline. */
  patch(
    swf: Swf,
    { loop, held }: { loop: boolean; held: boolean },
  ): { bytes: Uint8Array<ArrayBuffer>; mark: string } {
    const decoder = new TextDecoder(swf.version >= 6 ? 'utf-8' : 'windows-1252');
    const markFor = (labels: Labels): string => String(this.labels.push(labels) - 1);
    const mark = markFor(labelsOf(swf.tags, decoder));
    const bytes = spliceMovie(swf, {
      loop,
      prologue: [HELPER_TAG, mainMark(mark, swf.version, held)],
      replace({ code, body }) {
        if (code !== TagCode.DefineSprite) return undefined;
        const timeline = body.subarray(SPRITE_HEADER_LENGTH);
        const labels = labelsOf(readTags(timeline).tags, decoder);
        if (labels.length === 0) return undefined;
        const header = body.subarray(0, SPRITE_HEADER_LENGTH);
        return {
          code,
          body: concatenate([header, writeTags([clipMark(markFor(labels), swf.version)]), timeline]),
        };
      },
    });
    return { bytes, mark };
  }

  labelsAt(mark: string | null): Labels {
    return (mark === null ? undefined : this.labels[Number(mark)]) ?? [];
  }
}
