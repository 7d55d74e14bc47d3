// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/context_menu.rs (`build_builtin_items`)
// Checked by test/browser/bridge/plugin-methods.spec.ts.
import type { MenuItem, RuffleHandle } from 'ruffle-bindings';
import type { TimelineCommand } from './player-types.js';

const PLAY = 0;
const REWIND = 1;

/** Captions are translated, so the items are known by their groups: Play | Rewind, Forward, Back. */
function beginsWithTimelineItems(items: readonly MenuItem[]): boolean {
  const [, rewind, forward, back] = items;
  // Without Play, the second item is Forward. Without all four, it is the second of the qualities.
  return Boolean(
    rewind?.separatorBefore && forward?.separatorBefore === false && back?.separatorBefore === false,
  );
}

/** Controls the main timeline through the core's context menu, because Ruffle has no other API for it. */
export class MainTimeline {
  /** A menu command takes effect in a microtask. Until then, this holds the state that it will set. */
  #pending: { playing: boolean } | undefined;

  /** Returns whether the timeline was playing. */
  steer(core: RuffleHandle, command?: TimelineCommand): boolean | undefined {
    const items = core.prepare_context_menu() ?? [];
    if (!beginsWithTimelineItems(items)) return undefined;
    const playing = this.#pending?.playing ?? items[PLAY]!.checked;
    if (command === 'rewind' || command === (playing ? 'stop' : 'play')) {
      const pending = (this.#pending = { playing: command === 'play' });
      void core.run_context_menu_callback(command === 'rewind' ? REWIND : PLAY).finally(() => {
        if (this.#pending === pending) this.#pending = undefined;
      });
    }
    return playing;
  }
}
