import { addIcon, createButton } from '../../controls/parts.js';
import { clamp, create, px, round, setAttributes, setStyle, setStyles, stylesheetOf } from '../../dom.js';
import type { ContentContext } from '../../context/item-content.js';
import styles from './video-controls.css';

const ICONS = { play: 'M8.5 6.5v11l9-5.5z', pause: 'M8 6.5h2v11H8zM14 6.5h2v11h-2z' };
/** Of the whole video, for one press of an arrow key. */
const KEY_STEP = 0.05;
const KEY_DIRECTIONS = new Map([
  ['ArrowRight', 1],
  ['ArrowUp', 1],
  ['ArrowLeft', -1],
  ['ArrowDown', -1],
]);

export interface VideoControls {
  show(playing: boolean, time: number, duration: number): void;
}

interface VideoCommands {
  toggle: () => void;
  /** From 0 to 1. */
  scrub: (share: number) => void;
}

let sheet: CSSStyleSheet | undefined;

const clockTime = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;

function createProgressBar(parent: HTMLElement, scrub: VideoCommands['scrub']): HTMLInputElement {
  const bar = create('input', '', parent);
  setAttributes(bar, { type: 'range', min: 0, max: 1, step: 'any', 'aria-label': 'Video position' });
  bar.addEventListener('input', () => scrub(bar.valueAsNumber));
  bar.addEventListener('keydown', (event) => {
    const direction = KEY_DIRECTIONS.get(event.key);
    if (!direction || event.altKey || event.metaKey) return;
    event.preventDefault();
    scrub((bar.valueAsNumber = clamp(bar.valueAsNumber + direction * KEY_STEP)));
  });
  return bar;
}

/** A play button and a progress bar along the foot of a video. They keep their size when it is scaled. */
export function createVideoControls(
  context: ContentContext,
  { toggle, scrub }: VideoCommands,
): VideoControls | undefined {
  const { showplaybutton, showprogressbar, x_cut, x_off, y_off } = context.item.nodes.addvideocontrols;
  if (!showplaybutton && !showprogressbar) return undefined;
  context.adoptStyles((sheet ??= stylesheetOf(styles)));
  const panel = create(
    'div',
    showprogressbar ? 'video-controls with-bar' : 'video-controls',
    context.overlay(),
  );
  setAttributes(panel, { role: 'group', 'aria-label': 'Video' });
  setStyles(panel, { '--cut': px(x_cut), translate: `${px(x_off)} ${px(y_off)}` });
  const button = showplaybutton ? createButton('', 'Play video', panel, toggle) : undefined;
  const icon = button && addIcon(button);
  const bar = showprogressbar ? createProgressBar(panel, scrub) : undefined;

  return {
    show(playing, time, duration) {
      if (button) setAttributes(button, { 'aria-label': playing ? 'Pause video' : 'Play video' });
      if (icon) setAttributes(icon, { d: playing ? ICONS.pause : ICONS.play });
      if (!bar) return;
      // Do not move the thumb while the visitor drags it.
      if (!bar.matches(':active')) bar.valueAsNumber = duration ? round(clamp(time / duration)) : 0;
      setStyle(bar, '--played', bar.value);
      setAttributes(bar, { 'aria-valuetext': `${clockTime(time)} of ${clockTime(duration)}` });
    },
  };
}
