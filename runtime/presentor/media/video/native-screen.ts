import { create, detach, px, setStyles } from '../../dom.js';
import { lifetimeWithin } from '../lifetime.js';
import { onNextGesture, tryToPlay, watchMedia } from '../media-element.js';
import type { Screen, ScreenOptions } from './screen.js';

/** A hidden video presents no frames, so a seek waits no longer than this for one. */
const PRESENTING_MILLISECONDS = 400;
const MAX_FRAME_SECONDS = 0.15;
const CROWDED_MILLISECONDS = 150;
/** A seek to the very same moment would be skipped. */
const REPAINT_SECONDS = 0.0001;

const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Gives a video element its source. */
export type Feed = (video: HTMLVideoElement, onFailure: (error: Error) => void) => void;

/** Plays in a `<video>`. Rejects when the browser cannot load it. */
export async function createNativeScreen(options: ScreenOptions, feed?: Feed): Promise<Screen> {
  const { context, parent, url, loop, signal, onProgress, onEnded } = options;
  signal.throwIfAborted();
  const video = Object.assign(create('video', 'picture', parent), {
    loop,
    playsInline: true,
    preload: 'auto',
    disablePictureInPicture: true,
  });
  const working = lifetimeWithin(signal);
  const wanted = { playing: false, muted: false };
  let loaded = false;
  let blocked = false;
  let seeks = 0;
  let lastPictureAt = -Infinity;
  let crowded = false;
  let problem: Error | undefined;

  function fail(error: Error): void {
    if (working.signal.aborted) return;
    problem = error;
    working.abort();
    if (loaded) options.onFailure(error);
  }

  /** Resolves at the event, or when the video fails or is released. */
  function next(type: string): Promise<void> {
    const waiting = lifetimeWithin(working.signal);
    video.addEventListener(type, () => waiting.abort(), { signal: waiting.signal });
    return new Promise((resolve) =>
      waiting.signal.aborted ? resolve() : waiting.signal.addEventListener('abort', () => resolve()),
    );
  }

  async function apply(): Promise<void> {
    if (signal.aborted) return;
    video.muted = wanted.muted || blocked;
    if (!wanted.playing) return video.pause();
    if ((await tryToPlay(video)) || signal.aborted) return;
    // Autoplay with sound is blocked, so play muted until the next gesture.
    const wasBlocked = blocked;
    blocked = true;
    if (wasBlocked) return;
    onNextGesture(() => {
      blocked = false;
      void apply();
    }, signal);
    await apply();
  }

  async function show(seconds: number): Promise<void> {
    let request = 0;
    const presented = new Promise<void>((resolve) => {
      // A frame from before the seek may still be on its way to the screen.
      const onFrame: VideoFrameRequestCallback = (_, { mediaTime }) => {
        if (Math.abs(mediaTime - video.currentTime) < MAX_FRAME_SECONDS) resolve();
        else request = video.requestVideoFrameCallback(onFrame);
      };
      request = video.requestVideoFrameCallback?.(onFrame);
    });
    // H.264 with reordered frames starts a little after 0, and a seek to before that would never end.
    video.currentTime = Math.max(seconds, feed && video.buffered.length ? video.buffered.start(0) : 0);
    // The first event may be that of an earlier seek.
    do await next('seeked');
    while (video.seeking && !working.signal.aborted);
    await Promise.race([presented, sleep(PRESENTING_MILLISECONDS)]);
    video.cancelVideoFrameCallback?.(request);
  }

  function notePicture(): void {
    crowded = performance.now() - lastPictureAt < CROWDED_MILLISECONDS;
    lastPictureAt = performance.now();
  }

  for (const type of ['loadeddata', 'seeked']) video.addEventListener(type, notePicture, { signal });
  watchMedia(video, { url, timeout: context.settings.downloadTimeout, signal, onFailure: fail });
  signal.addEventListener('abort', () => detach(video));
  video.addEventListener('timeupdate', onProgress, { signal });
  video.addEventListener('ended', () => video.ended && onEnded(), { signal });
  if (feed) feed(video, fail);
  else video.src = url;
  // WebKitGTK fails with "Failed to push buffer" if a MediaSource is sought before its first picture.
  await next(feed ? 'loadeddata' : 'loadedmetadata');
  signal.throwIfAborted();
  if (problem) throw problem;
  loaded = true;
  const { videoWidth: width, videoHeight: height } = video;
  setStyles(video, { width: px(width), height: px(height) });

  return {
    width,
    height,
    time: () => video.currentTime,
    duration: () => (Number.isFinite(video.duration) ? video.duration : video.currentTime),
    setPlaying(playing) {
      wanted.playing = playing;
      void apply();
    },
    setMuted(muted) {
      wanted.muted = muted;
      void apply();
    },
    async seek(seconds) {
      const turn = ++seeks;
      const racesFirstPicture = video.readyState < video.HAVE_CURRENT_DATA;
      await show(seconds);
      if (!(crowded || racesFirstPicture) || !video.paused) return;
      // Chromium drops a paused video's picture if the one before it is still on its way to the screen.
      await sleep(CROWDED_MILLISECONDS);
      if (turn === seeks && video.paused) await show(video.currentTime + REPAINT_SECONDS);
    },
  };
}
