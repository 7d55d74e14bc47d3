import { Handles } from '../../bridge/handles.js';
import {
  answerWithoutMovie,
  isCommand,
  PLUGIN_METHODS,
  type PluginMethod,
} from '../../bridge/plugin-methods.js';
import type { MovieDescription } from '../movie-description.js';
import { settings } from '../settings.js';

export type PluginCall = [method: PluginMethod, args: unknown[]];

/** The state that `linkMovie` shares with `startScriptedPlayer`, which loads later and replaces `answer`. */
export interface LinkState {
  readonly description: MovieDescription;
  readonly handles: Handles;
  /** Commands that the page called before the movie was ready, oldest first. */
  readonly waiting: PluginCall[];
  answer: (...call: PluginCall) => unknown;
}

/** The scripting side of one embedded movie. */
export interface MovieLink {
  /** Gives an element the movie's callbacks and the plugin's methods, at once. */
  addHandle(element: HTMLElement): void;
  readonly state: LinkState;
  /** The movie plays natively, so no emulator will start. */
  startedNatively(): void;
  close(): void;
}

export function emptyAnswer(...[method, args]: PluginCall): unknown {
  return answerWithoutMovie(method, args, settings().flashVersion);
}

export function linkMovie(description: MovieDescription): MovieLink {
  const state: LinkState = {
    description,
    handles: new Handles(),
    waiting: [],
    answer(method, args) {
      if (isCommand(method)) state.waiting.push([method, args]);
      return emptyAnswer(method, args);
    },
  };
  for (const method of PLUGIN_METHODS) state.handles.define(method, (...args) => state.answer(method, args));

  const endWith = (answers: Partial<Record<PluginMethod, unknown>>): void => {
    state.waiting.length = 0;
    state.answer = (method, args) => answers[method] ?? emptyAnswer(method, args);
  };
  return {
    state,
    addHandle: (element) => state.handles.add(element),
    // Presentor's timeline has one frame, and offers the page nothing.
    startedNatively: () => endWith({ PercentLoaded: 100, TotalFrames: 1, CurrentFrame: 0 }),
    close() {
      endWith({});
      state.handles.clear();
    },
  };
}
