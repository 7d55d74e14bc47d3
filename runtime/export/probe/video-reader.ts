import { BufferSource, Input, MP4, type VideoSample, VideoSampleSink, WEBM } from 'mediabunny';
import { TRANSFER_PATH } from '../protocol.js';

let samples: AsyncGenerator<VideoSample | null, void> | undefined;

export async function openVideo(seconds: number[]): Promise<boolean> {
  await samples?.return();
  const file = await (await fetch(TRANSFER_PATH, { cache: 'no-store' })).arrayBuffer();
  const track = await new Input({
    source: new BufferSource(file),
    formats: [MP4, WEBM],
  }).getPrimaryVideoTrack();
  if (!track || !(await track.canDecode())) return false;
  samples = new VideoSampleSink(track).samplesAtTimestamps(seconds);
  return true;
}

export async function readVideo(): Promise<void> {
  const { value: sample } = await samples!.next();
  if (!sample) throw new Error('The video lacks a frame.');
  const { displayWidth: width, displayHeight: height } = sample;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
  sample.draw(context, 0, 0);
  sample.close();
  // DevTools would copy any other kind of body into an event, which costs five times as much.
  const body = new Blob([context.getImageData(0, 0, width, height).data]);
  await fetch(TRANSFER_PATH, { method: 'POST', body });
}
