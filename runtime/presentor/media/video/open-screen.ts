import { messageOf } from '../../../diagnostics.js';
import { firstThatExists } from '../../context/files.js';
import { lifetimeWithin } from '../lifetime.js';
import { audioCodecOf, isKeyframe, TagKind, VideoCodec, videoCodecOf } from '../../../flv/flv.js';
import { createNativeScreen } from './native-screen.js';
import type { Screen, ScreenOptions } from './screen.js';
import { type FlvFile, openVideo } from './video-file.js';

/** MP3 and AAC. */
const BROWSER_AUDIO_CODECS = [2, 10];

const soundOf = ({ opening }: FlvFile): number | undefined =>
  opening.filter(({ kind }) => kind === TagKind.audio).map(audioCodecOf)[0];

function suitsBrowser(flv: FlvFile): boolean {
  const sound = soundOf(flv);
  const isH264 = videoCodecOf(flv.opening.find(isKeyframe)!) === VideoCodec.h264;
  return isH264 && (sound === undefined || BROWSER_AUDIO_CODECS.includes(sound));
}

async function emulate(options: ScreenOptions, flv: FlvFile): Promise<Screen> {
  return (await import('./emulated-screen.js')).createEmulatedScreen(options, flv);
}

async function remux(options: ScreenOptions, flv: FlvFile): Promise<Screen> {
  const { context, url } = options;
  const attempt = lifetimeWithin(options.signal);
  const { signal } = attempt;
  flv.cancel();
  try {
    const { remuxFlv } = await import('./remux.js');
    return await createNativeScreen(
      { ...options, signal },
      remuxFlv(url, soundOf(flv) !== undefined, signal),
    );
  } catch (error) {
    attempt.abort();
    const { flv: again } = await openVideo(url, options.signal);
    if (!again) throw error;
    const fix = 'A Content Security Policy needs "media-src blob:" for that.';
    const message = `The emulator plays this H.264 FLV, because a video element did not. ${messageOf(error)} ${fix}`;
    context.report({ severity: 'info', code: 'video-emulated', message, file: url });
    return emulate(options, again);
  }
}

/** Opens an item's video in a `<video>` or in Ruffle. The file's bytes decide which, not its name. */
export async function openScreen(given: Omit<ScreenOptions, 'url'>): Promise<Screen> {
  const { context, signal } = given;
  const { url, flv } = await firstThatExists(context.urls(context.item.file!.path), (each) =>
    openVideo(each, signal),
  );
  const options = { ...given, url };
  if (!flv) return createNativeScreen(options);
  return suitsBrowser(flv) ? remux(options, flv) : emulate(options, flv);
}
