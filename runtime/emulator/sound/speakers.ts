import { SAMPLE_RATE } from './mixer-tap.js';
import { pageState } from '../../../bridge/page-state.js';

const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'keydown', 'click'];

function openContext(): AudioContext {
  // An iPhone's silent switch mutes Web Audio, unless the page says that it plays media.
  // https://www.w3.org/TR/audio-session/#audio-session-types
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (audioSession?.type === 'auto') audioSession.type = 'playback';
  const opened = new AudioContext({ sampleRate: SAMPLE_RATE });
  const resume = (): void => {
    if (opened.state !== 'running') void opened.resume();
  };
  for (const gesture of GESTURES) window.addEventListener(gesture, resume, { capture: true, passive: true });
  return opened;
}

/** The one audio context of all movies, made at the first sound. Undefined while the browser keeps it silent. */
export function speakers(): AudioContext | undefined {
  const context = pageState('speakers', openContext);
  return context.state === 'running' ? context : undefined;
}
