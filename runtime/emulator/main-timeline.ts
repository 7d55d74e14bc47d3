// https://github.com/ruffle-rs/ruffle/blob/master/core/src/context_menu.rs (`build_builtin_items`)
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

/** Ruffle's only handle on the main timeline is its menu. */
export class MainTimeline {
  /** A chosen item takes effect in a microtask. Until then, this is what the timeline will be doing. */
  #promised: { playing: boolean } | undefined;

  /** Returns whether the timeline was playing. */
  steer(core: RuffleHandle, command?: TimelineCommand): boolean | undefined {
    const items = core.prepare_context_menu() ?? [];
    if (!beginsWithTimelineItems(items)) return undefined;
    const playing = this.#promised?.playing ?? items[PLAY]!.checked;
    if (command === 'rewind' || command === (playing ? 'stop' : 'play')) {
      const promised = (this.#promised = { playing: command === 'play' });
      void core.run_context_menu_callback(command === 'rewind' ? REWIND : PLAY).finally(() => {
        if (this.#promised === promised) this.#promised = undefined;
      });
    }
    return playing;
  }
}
