import type { Exhibit } from './exhibits.js';
import type { playIn } from './player-script.js';

export interface Previews {
  /** Shows a banner in `box` whenever that is in view. */
  add(box: HTMLElement, exhibit: Exhibit): void;
  clear(): void;
  setPlaying(isOn: boolean): void;
}

/**
 * The pictures in the list. A light banner plays while it is in view. The emulator is too heavy for that, so a
 * movie with no poster plays for a few seconds, and its most detailed frame stays. This runs in the portfolio from
 * its source text, so it may use nothing outside itself.
 */
export function createPreviews(play: typeof playIn): Previews {
  const MAX_LIGHT = 16;
  const MAX_EMULATED = Math.min(Math.max(navigator.hardwareConcurrency - 2, 2), 6);
  /** A banner that only scrolls past is not started. */
  const SETTLING_TIME = 200;
  const SAMPLES = { interval: 400, ofPicture: 9, inAll: 50, side: 48 };
  const exhibits = new Map<HTMLElement, Exhibit>();
  const inView = new Set<HTMLElement>();
  const playing = new Map<HTMLElement, () => void>();
  const stills = new Map<Exhibit, HTMLCanvasElement>();
  const thumbnail = Object.assign(document.createElement('canvas'), {
    width: SAMPLES.side,
    height: SAMPLES.side,
  });
  let isPlaying = true;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function canvasesIn(root: ParentNode | null | undefined): HTMLCanvasElement[] {
    return [...(root?.querySelectorAll('*') ?? [])].flatMap((it) =>
      it.localName === 'canvas' ? (it as HTMLCanvasElement) : canvasesIn(it.shadowRoot),
    );
  }

  /** Zero for one flat colour. */
  function detailOf(canvas: HTMLCanvasElement): number {
    const context = thumbnail.getContext('2d', { willReadFrequently: true })!;
    context.drawImage(canvas, 0, 0, SAMPLES.side, SAMPLES.side);
    const { data } = context.getImageData(0, 0, SAMPLES.side, SAMPLES.side);
    context.clearRect(0, 0, SAMPLES.side, SAMPLES.side);
    return data.reduce((sum, value, at) => sum + Math.abs(value - (data[at + 4] ?? value)), 0);
  }

  /** Plays until it has a still, and returns the function that gives up. */
  function takeStill(box: HTMLElement, exhibit: Exhibit): () => void {
    const stop = play(box, exhibit, true);
    const still = document.createElement('canvas');
    [still.width, still.height] = [box.clientWidth * devicePixelRatio, box.clientHeight * devicePixelRatio];
    let [best, pictures, samples] = [0, 0, 0];
    const sampler = setInterval(() => {
      const drawn = canvasesIn(box.querySelector('iframe')!.contentDocument).filter(
        (it) => it.width * it.height > 0,
      );
      const canvas = drawn.find((it) => it.clientWidth === exhibit.width) ?? drawn[0];
      const detail = canvas ? detailOf(canvas) : 0;
      if (detail > best) {
        best = detail;
        still.getContext('2d')!.reset();
        still.getContext('2d')!.drawImage(canvas!, 0, 0, still.width, still.height);
      }
      if (detail > 0) pictures++;
      if (canvas || box.querySelector('iframe.loaded')) samples++;
      if (pictures < SAMPLES.ofPicture && samples < SAMPLES.inAll) return;
      stills.set(exhibit, box.appendChild(still));
      inView.delete(box);
      watcher.unobserve(box);
      update();
    }, SAMPLES.interval);
    return () => {
      clearInterval(sampler);
      stop();
    };
  }

  function update(): void {
    for (const [box, stop] of playing) {
      if (isPlaying && inView.has(box)) continue;
      stop();
      playing.delete(box);
    }
    for (const box of isPlaying ? inView : []) {
      const exhibit = exhibits.get(box)!;
      const alike = [...playing.keys()].filter((it) => exhibits.get(it)!.isLight === exhibit.isLight);
      if (playing.has(box) || alike.length >= (exhibit.isLight ? MAX_LIGHT : MAX_EMULATED)) continue;
      playing.set(box, exhibit.isLight ? play(box, exhibit, true) : takeStill(box, exhibit));
    }
  }

  const watcher = new IntersectionObserver((changes) => {
    for (const { target, isIntersecting } of changes) {
      const box = target as HTMLElement;
      if (isIntersecting && exhibits.has(box) && !stills.has(exhibits.get(box)!)) inView.add(box);
      else inView.delete(box);
    }
    clearTimeout(timer);
    timer = setTimeout(update, SETTLING_TIME);
  });

  return {
    add(box, exhibit) {
      const { poster, isLight } = exhibit;
      if (stills.has(exhibit)) return box.append(stills.get(exhibit)!);
      if (poster) box.append(Object.assign(new Image(), { alt: '', loading: 'lazy', src: poster }));
      if (poster && (!isLight || matchMedia('(prefers-reduced-motion)').matches)) return;
      exhibits.set(box, exhibit);
      watcher.observe(box);
    },
    clear() {
      watcher.disconnect();
      inView.clear();
      update();
      exhibits.clear();
    },
    setPlaying(isOn) {
      isPlaying = isOn;
      update();
    },
  };
}
