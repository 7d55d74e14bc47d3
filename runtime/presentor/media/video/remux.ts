import library from 'mpegts.js';
import { failure } from '../../../diagnostics.js';
import type { Feed } from './native-screen.js';

// Its types describe an ES module, and its code is CommonJS.
const mpegts = library as unknown as typeof library.default;

/** Repacks an H.264 FLV for a video element as it arrives. */
export function remuxFlv(url: string, hasAudio: boolean, signal: AbortSignal): Feed {
  mpegts.LoggingControl.enableAll = false;
  return (video, onFailure) => {
    if (!mpegts.isSupported())
      return onFailure(failure('broken-file', 'This browser cannot be fed H.264.', url));
    // The flags in an FLV's header are often wrong. Loading all of it lets it seek without an index.
    const player = mpegts.createPlayer(
      { type: 'flv', url, hasAudio, hasVideo: true },
      { lazyLoad: false, accurateSeek: true, deferLoadAfterSourceOpen: true, enableStashBuffer: false },
    );
    player.on(mpegts.Events.ERROR, (type: string, detail: string) => {
      const code = type === mpegts.ErrorTypes.NETWORK_ERROR ? 'download-failed' : 'broken-file';
      onFailure(failure(code, `It could not be read to its end (${detail}).`, url));
    });
    // At a seek beyond what it has fed, mpegts.js drops all of that, and without an index never feeds it again. If it
    // does not hear of the seek, the browser waits for the moment to arrive.
    const hideSeek = (event: Event): void => {
      const hasIndex = (player.mediaInfo as { hasKeyframesIndex?: boolean }).hasKeyframesIndex;
      const isPastStart = video.buffered.length > 0 && video.currentTime >= video.buffered.start(0);
      if (isPastStart && !hasIndex) event.stopImmediatePropagation();
    };
    video.addEventListener('seeking', hideSeek, { signal });
    signal.addEventListener('abort', () => player.destroy());
    player.attachMediaElement(video);
    player.load();
  };
}
