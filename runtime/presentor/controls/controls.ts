import { diagnosticOf } from '../../diagnostics.js';
import type { BaseNodes } from '../document/model.js';
import { clamp, create, createSvg, px, setAttributes, setStyles } from '../dom.js';
import type { BannerContext } from '../context/banner-context.js';
import type { Stage } from '../context/banner-context.js';
import { listenToGestures } from './gestures.js';
import { createMenu } from './menu.js';
import { addIcon, type Commands, createButton, createIconBox, ICONS, placeControl } from './parts.js';

/** The dial is repainted this many times a slide, which is about once for each pixel of its rim. */
export const DIAL_STEPS = 100;

export interface Controls {
  setSlide(position: number): void;
  /** From 0 to 1. */
  setProgress(progress: number): void;
  setState(paused: boolean, muted: boolean): void;
}

function createDial(parent: HTMLElement): SVGElement {
  const box = createIconBox(parent);
  const ring = { cx: 12, cy: 12, r: 9.5, pathLength: DIAL_STEPS };
  createSvg('circle', { ...ring, class: 'track' }, box);
  return createSvg('circle', { ...ring, class: 'dial', transform: 'rotate(-90 12 12)' }, box);
}

function createSideButtons(canvas: HTMLElement, options: BaseNodes['buttonmenu'], commands: Commands): void {
  const visibility = options.addsidebuttons ? (options.autohidesidebuttons ? 'autohide' : '') : 'on-focus';
  for (const [name, label, direction] of [
    ['previous', 'Previous slide', -1],
    ['next', 'Next slide', 1],
  ] as const) {
    const button = createButton(`disc side ${name} ${visibility}`, label, canvas, () =>
      commands.step(direction),
    );
    addIcon(button, ICONS[name]);
    setStyles(button, {
      top: px(options.sidebuttonsYpos),
      '--alpha': options.sidebuttonalpha,
      '--alpha-over': options.sidebuttonalphaover,
    });
  }
}

/** Pause, previous and next always exist. Unless the document enables them, they show only on focus. */
export function createControls(
  { frame, canvas, slides }: Stage,
  context: BannerContext,
  commands: Commands,
): Controls {
  const { base, order } = context.model;
  const { addclock, addpause, addmute, buttonmenu } = base;
  const pause = createButton(
    addpause ? 'disc pause' : 'disc pause on-focus',
    '',
    canvas,
    commands.togglePause,
  );
  const pauseIcon = addIcon(pause);
  placeControl(pause, addclock);
  let dial: SVGElement | undefined;
  if (addclock.value) {
    const clock = addpause ? pause : create('div', 'disc', canvas);
    clock.classList.add('clock');
    placeControl(clock, addclock);
    dial = createDial(clock);
  }
  if (order.length > 1 || buttonmenu.addsidebuttons) createSideButtons(canvas, buttonmenu, commands);
  const markCurrent = buttonmenu.value ? createMenu(canvas, context, commands) : undefined;
  const mute = addmute.value ? createButton('disc mute', 'Mute', canvas, commands.toggleMute) : undefined;
  const muteIcon = mute && addIcon(mute);
  if (mute) placeControl(mute, addmute);
  // The ARIA carousel pattern puts the controls before the slides in the tab order.
  canvas.appendChild(slides);
  listenToGestures(frame, context, commands);
  // The same test as `hasTouchScreen`, whose module a desktop need not download.
  if (matchMedia('(pointer: coarse)').matches) {
    import('./touch-targets.js').then(
      ({ keepTargetsLarge }) => keepTargetsLarge(frame, canvas, context.bannerSignal),
      (error: unknown) => context.report({ ...diagnosticOf(error, 'download-failed'), severity: 'warning' }),
    );
  }

  return {
    setSlide: (position) => markCurrent?.(position),
    setProgress(progress) {
      if (dial)
        setAttributes(dial, {
          'stroke-dasharray': `${Math.round(clamp(progress) * DIAL_STEPS)} ${DIAL_STEPS}`,
        });
    },
    setState(paused, muted) {
      setAttributes(pause, { 'aria-label': paused ? 'Play' : 'Pause' });
      setAttributes(pauseIcon, { d: paused ? ICONS.play : ICONS.pause });
      if (!mute) return;
      setAttributes(mute, { 'aria-pressed': muted });
      setAttributes(muteIcon!, { d: muted ? ICONS.muted : ICONS.sound });
    },
  };
}
