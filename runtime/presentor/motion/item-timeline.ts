import { gsap } from 'gsap/gsap-core.js';
import type { Item } from '../document/model.js';
import { easing } from './easing.js';
import type { Pose } from './pose.js';
import type { Moment } from './pose.js';

interface Tween {
  progress: number;
  end: number;
}

function differ(from: object, to: object): boolean {
  return Object.entries(to).some(([name, value]) => Reflect.get(from, name) !== value);
}

// GSAP starts its own frame loop when it loads, and for each new animation. We drive the timelines ourselves.
gsap.ticker.sleep();

/** The tweens of one item. Time counts from its `delay`, and may be asked for in any order. */
export class ItemTimeline {
  readonly #timeline = gsap.timeline({ paused: true });
  readonly #item: Item;
  readonly #phases: Tween[];
  readonly #text: Tween;
  readonly #background: Tween;

  constructor(item: Item) {
    const { phases, background, nodes } = (this.#item = item);
    const { showtext } = nodes;
    let start = 0;
    this.#phases = phases.map(({ seconds, transition }) => {
      const tween = this.#add(start, seconds, transition);
      start = tween.end;
      return tween;
    });
    this.#text = this.#add(0, showtext.intime, showtext.intransition);
    this.#background = this.#add(0, background?.intime ?? 0, background?.intransition ?? '');
    // Removed from the global timeline, so that it is garbage-collected with its item.
    gsap.globalTimeline.remove(this.#timeline);
    gsap.ticker.sleep();
  }

  /** The seconds from `time` during which no tween changes anything. */
  stillFor(time: number, poses: Pose[]): number {
    const { nodes, filters } = this.#item;
    if (nodes.twiggleme.value || time < Math.max(this.#text.end, this.#background.end)) return 0;
    const phase = this.#phases.findIndex(({ end }) => time < end);
    if (phase < 0) return Infinity;
    const changes = (points: object[]): boolean => differ(points[phase]!, points[phase + 1]!);
    return changes(poses) || filters.some(({ points }) => changes(points))
      ? 0
      : this.#phases[phase]!.end - time;
  }

  at(time: number): Moment {
    // Unlike time(), render() does not wake GSAP's frame loop.
    this.#timeline.render(time, true, true);
    const phase = time < this.#phases[0]!.end ? 0 : time < this.#phases[1]!.end ? 1 : 2;
    return {
      phase,
      progress: this.#phases[phase]!.progress,
      text: this.#text.progress,
      background: this.#background.progress,
    };
  }

  #add(start: number, duration: number, transition: string): Tween {
    const tween = { progress: duration ? 0 : 1, end: start + duration };
    if (duration)
      this.#timeline.to(tween, { progress: 1, duration, ease: easing(transition), lazy: false }, start);
    return tween;
  }
}
