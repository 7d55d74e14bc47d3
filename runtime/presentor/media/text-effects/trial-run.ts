import type { Player } from '../../../emulator/player-types.js';
import { create, detach, px, setStyles } from '../../dom.js';
import type { Bounds } from '../../bounds.js';
import { lifetimeWithin, nextTimer } from '../lifetime.js';
import { canvasOf, type Launch, type Placement } from '../swf/item-player.js';

const MAX_SECONDS = 8;
const FRAMES_PER_SNAPSHOT = 5;
/** The picture is sampled at about this many pixels. */
const PICTURE_PIXELS = 120_000;

/** What an effect showed at one moment. */
export interface Snapshot {
  /** Equal for equal pictures. */
  fingerprint: number;
  /** How many pixels are drawn, and where on the stage. */
  ink: number;
  inkBounds: Bounds;
  /** The distinct letters in its text fields. These and `bounds` are only known in host.swf. */
  letters: string;
  bounds?: Bounds;
  isStill: boolean;
}

export interface TrialRun extends Pick<Placement, 'width' | 'height' | 'renderer' | 'signal'> {
  launch: Launch;
  /** The letters that it should come to show. */
  letters: string;
  /** A picture counts as still when it has not changed for this long. */
  stillSeconds: number;
  /** The element to which the hidden player is appended. */
  parent: HTMLElement;
}

export function lettersOf(text: string): string {
  return [...new Set(text.toLowerCase().replace(/\s/g, ''))].sort().join('');
}

function readBounds(value: unknown): Bounds | undefined {
  if (!Array.isArray(value) || value.length !== 4 || !value.every(Number.isFinite)) return undefined;
  const [x, y, width, height] = value as [number, number, number, number];
  return { x, y, width, height };
}

/** Call it right after a frame: WebGL clears its drawing buffer once that has been shown. */
function snapshot(player: Player, stageWidth: number): Snapshot {
  const source = canvasOf(player)!;
  const { width, height } = source;
  const copy = Object.assign(create('canvas', ''), { width, height }).getContext('2d', {
    willReadFrequently: true,
  })!;
  copy.drawImage(source, 0, 0);
  const pixels = new Uint32Array(copy.getImageData(0, 0, width, height).data.buffer);
  let [fingerprint, ink, left, top, right, bottom] = [0, 0, width, height, 0, 0];
  for (let index = 0; index < pixels.length; index++) {
    if (pixels[index] === 0) continue;
    const [x, y] = [index % width, Math.floor(index / width)];
    fingerprint = Math.imul(Math.imul(fingerprint, 31) + index, 16777619) ^ pixels[index]!;
    ink++;
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + 1);
    bottom = y + 1;
  }
  const scale = ink && stageWidth / width;
  const text = player.callMovie('host.text', []);
  return {
    fingerprint,
    ink,
    inkBounds: {
      x: left * scale,
      y: top * scale,
      width: (right - left) * scale,
      height: (bottom - top) * scale,
    },
    letters: typeof text === 'string' ? lettersOf(text) : '',
    bounds: readBounds(player.callMovie('host.bounds', [])),
    isStill: false,
  };
}

async function watch(
  { launch, letters, stillSeconds, width, height, renderer }: TrialRun,
  container: HTMLElement,
  life: AbortController,
): Promise<Snapshot | undefined> {
  const { signal } = life;
  const onCrash = (error: Error): void => life.abort(error);
  const movie = await launch({ container, width, height, renderer, signal, unseen: true, onCrash });
  const { player, frameRate } = movie;
  player.setResolution(Math.min(1, Math.sqrt(PICTURE_PIXELS / (width * height))) / devicePixelRatio);
  // An effect may draw on any side of its origin.
  movie.place?.(new DOMMatrix().translate(width / 3, height / 2));
  await movie.begin();
  const snapshots: Snapshot[] = [];
  let stillFrames = 0;
  for (let frame = 0; frame < MAX_SECONDS * frameRate; frame += FRAMES_PER_SNAPSHOT) {
    await nextTimer(signal);
    player.advance(FRAMES_PER_SNAPSHOT / frameRate);
    signal.throwIfAborted();
    const latest = snapshot(player, width);
    if (!latest.ink) continue;
    stillFrames =
      latest.fingerprint === snapshots.at(-1)?.fingerprint ? stillFrames + FRAMES_PER_SNAPSHOT : 0;
    snapshots.push(latest);
    const stillTyping =
      latest.letters &&
      latest.letters !== letters &&
      [...latest.letters].every((letter) => letters.includes(letter));
    if (stillFrames >= stillSeconds * frameRate && !stillTyping) return { ...latest, isStill: true };
  }
  // The picture never became still, so take the snapshot with the median `ink`.
  const whole = snapshots.filter((each) => each.letters === letters);
  const candidates = (whole.length ? whole : snapshots).sort((a, b) => a.ink - b.ink);
  return candidates[candidates.length >> 1];
}

let lastTrial: Promise<unknown> = Promise.resolve();

/**
 * Runs an effect hidden, muted and as fast as possible, until its picture is still. Resolves with undefined
 * if it draws nothing. Only one trial runs at a time.
 */
export function runTrial(trial: TrialRun): Promise<Snapshot | undefined> {
  const result = lastTrial.then(async () => {
    trial.signal.throwIfAborted();
    const life = lifetimeWithin(trial.signal);
    const container = create('div', 'layer unseen', trial.parent);
    setStyles(container, { width: px(trial.width), height: px(trial.height) });
    try {
      return await watch(trial, container, life);
    } finally {
      life.abort();
      detach(container);
    }
  });
  lastTrial = Promise.allSettled([result]);
  return result;
}
