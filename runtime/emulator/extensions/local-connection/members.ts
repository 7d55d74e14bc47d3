import { pageState, stateOfWindow } from '../../../../bridge/page-state.js';
import type { MovieDomain } from './domains.js';

export interface Message {
  method: string;
  values: unknown;
  sender: MovieDomain;
}

/**
 * A player that uses LocalConnection. Frames that run another release of Afterflash may call it, so
 * `STATE_NAME` has a version.
 */
export interface Member {
  /** Whether it may be about to connect. */
  starting(): boolean;
  /** A function that delivers to its connection with one of these full names, if it has one. */
  listenerFor(names: readonly string[]): ((message: Message) => void) | undefined;
}

const STATE_NAME = 'localConnections-1';

interface WindowState {
  members: Set<Member>;
  /** Popups add themselves here, because an opener has no list of them. */
  popups: Set<Window>;
}

/** A cross-origin window has a null prototype. Its frames may still be of our origin. */
const isSameOrigin = (other: Window): boolean => Object.getPrototypeOf(other) !== null;

function framesOf(parent: Window): Window[] {
  const frames: Window[] = [];
  // A page's global `length` hides `window.length`. A cross-origin window throws past its last frame.
  while (isSameOrigin(parent) ? parent[frames.length] : frames.length < parent.length)
    frames.push(parent[frames.length]!);
  return frames;
}

const ownState = (): WindowState => pageState(STATE_NAME, () => ({ members: new Set(), popups: new Set() }));

export function join(member: Member, signal: AbortSignal | undefined): void {
  if (signal?.aborted) return;
  const { members } = ownState();
  members.add(member);
  signal?.addEventListener('abort', () => members.delete(member));
}

/** The members in every same-origin frame of this tab, of its opener and of its popups. */
export function allMembers(): Member[] {
  const members: Member[] = [];
  const windows = new Set<Window | null | undefined>([window]);
  for (const current of windows) {
    // A page may have overwritten `opener` with something that is no window.
    if (!current || current.window !== current || current.closed) continue;
    const state = isSameOrigin(current) ? stateOfWindow<WindowState>(current, STATE_NAME) : undefined;
    members.push(...(state?.members ?? []));
    for (const next of [current.top, current.opener as Window | null, ...(state?.popups ?? [])])
      windows.add(next);
    for (const frame of framesOf(current)) windows.add(frame);
    if (current.top !== window.top) state?.popups.add(window);
  }
  return members;
}
