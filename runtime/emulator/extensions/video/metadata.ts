import { concatenate } from '../../../bytes.js';
import { type FlvTag, TagKind } from '../../../flv/flv.js';

export type AmfValue = number | string | undefined | AmfValue[] | { [name: string]: AmfValue };
export type AmfEntries = [name: string, value: AmfValue][];

const Marker = { number: 0, string: 2, object: 3, undefined: 6, ecmaArray: 8, array: 10 } as const;
const END_OF_OBJECT = [0, 0, 9];

function text(value: string): Uint8Array {
  const bytes = new TextEncoder().encode(value).subarray(0, 0xffff);
  return concatenate([[bytes.length >> 8, bytes.length & 255], bytes]);
}

function writeEntries(entries: AmfEntries): Uint8Array {
  return concatenate(entries.flatMap(([name, value]) => [text(name), writeValue(value)]));
}

function writeValue(value: AmfValue): Uint8Array {
  if (value === undefined) return new Uint8Array([Marker.undefined]);
  if (typeof value === 'string') return concatenate([[Marker.string], text(value)]);
  const view = new DataView(new ArrayBuffer(8));
  if (typeof value === 'number') {
    view.setFloat64(0, value);
    return concatenate([[Marker.number], new Uint8Array(view.buffer)]);
  }
  if (!Array.isArray(value))
    return concatenate([[Marker.object], writeEntries(Object.entries(value)), END_OF_OBJECT]);
  view.setUint32(0, value.length);
  return concatenate([[Marker.array], new Uint8Array(view.buffer, 0, 4), ...value.map(writeValue)]);
}

const NAME = writeValue('onMetaData');

export function isMetadata({ kind, data }: FlvTag): boolean {
  const marker = data[NAME.length];
  const holdsObject = marker === Marker.object || marker === Marker.ecmaArray;
  return kind === TagKind.script && holdsObject && NAME.every((byte, index) => data[index] === byte);
}

/**
 * Ruffle sets its decoder up only from metadata that has these five as numbers. Where a name comes twice, it takes the
 * number and gives the movie the later value: see `flv_script_tag` in
 * https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/streams.rs. Checked by "an MP4 plays, pauses, seeks and ends".
 */
export type DecoderSetup = Record<'width' | 'height' | 'videocodecid' | 'framerate' | 'duration', number>;

/** A metadata tag with these entries, followed by those of `original`. */
export function metadataTag(entries: AmfEntries, original?: FlvTag): FlvTag {
  const start = NAME.length + (original?.data[NAME.length] === Marker.ecmaArray ? 5 : 1);
  const rest = original?.data.subarray(start) ?? new Uint8Array();
  // Some encoders left the end mark out.
  const isEnded = END_OF_OBJECT.every((byte, index) => rest.at(index - END_OF_OBJECT.length) === byte);
  const data = concatenate([
    NAME,
    [Marker.object],
    writeEntries(entries),
    rest,
    isEnded ? [] : END_OF_OBJECT,
  ]);
  return { kind: TagKind.script, milliseconds: 0, data };
}
