import { type EncodedPacket, EncodedPacketSink, type InputTrack } from 'mediabunny';
import { concatenate } from '../../../bytes.js';
import { type FlvTag, TagKind } from '../../../flv/flv.js';
import { H264_INTERFRAME, Packet } from './core-flv.js';

/** No encoder of the time put a picture further out of order. */
const MAX_REORDERED_PICTURES = 4;

/**
 * Ruffle reads sound only five tags ahead, which is less than the mixer may ask for. Sound that is marked this much
 * earlier is read sooner, and still plays in its turn.
 */
const SOUND_LEAD_MILLISECONDS = 60;

const BATCH_MILLISECONDS = 250;

const millisecondsOf = ({ timestamp }: EncodedPacket): number => Math.max(Math.round(timestamp * 1000), 0);

async function* packetsOf(track: InputTrack): AsyncGenerator<EncodedPacket> {
  const sink = new EncodedPacketSink(track);
  for (let packet = await sink.getFirstPacket(); packet; packet = await sink.getNextPacket(packet))
    yield packet;
}

/** An MP4 gives the times at which pictures show. An FLV's times are those at which they are decoded: the same, in order. */
export async function* pictureTags(track: InputTrack): AsyncGenerator<FlvTag> {
  const held: Uint8Array[] = [];
  const times: number[] = [];
  let milliseconds = 0;
  const release = (): FlvTag => {
    milliseconds = Math.max(milliseconds, times.sort((a, b) => a - b).shift()!);
    const data = concatenate([[H264_INTERFRAME, Packet.data, 0, 0, 0], held.shift()!]);
    return { kind: TagKind.video, milliseconds, data };
  };
  for await (const packet of packetsOf(track)) {
    held.push(packet.data);
    times.push(millisecondsOf(packet));
    if (held.length > MAX_REORDERED_PICTURES) yield release();
  }
  while (held.length > 0) yield release();
}

export async function* soundTags(track: InputTrack, header: number[]): AsyncGenerator<FlvTag> {
  for await (const packet of packetsOf(track)) {
    // What lies before the start was cut from the film.
    if (packet.timestamp + packet.duration <= 0) continue;
    const milliseconds = Math.max(millisecondsOf(packet) - SOUND_LEAD_MILLISECONDS, 0);
    yield { kind: TagKind.audio, milliseconds, data: concatenate([header, packet.data]) };
  }
}

/** The tags of all tracks in order of time. Where times are equal, the earlier track goes first. */
export async function* interleave(tracks: AsyncGenerator<FlvTag>[]): AsyncGenerator<FlvTag[]> {
  const advance = async (track: AsyncGenerator<FlvTag>): Promise<FlvTag | undefined> =>
    (await track.next()).value as FlvTag | undefined;
  const heads: (FlvTag | undefined)[] = [];
  for (const track of tracks) heads.push(await advance(track));
  let batch: FlvTag[] = [];
  for (;;) {
    const times = heads.map((tag) => tag?.milliseconds ?? Infinity);
    const index = times.indexOf(Math.min(...times));
    const tag = heads[index];
    if (!tag) break;
    batch.push(tag);
    if (tag.milliseconds - batch[0]!.milliseconds >= BATCH_MILLISECONDS) {
      yield batch;
      batch = [];
    }
    heads[index] = await advance(tracks[index]!);
  }
  yield batch;
}
