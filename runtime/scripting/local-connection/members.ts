import { pageState, stateOfWindow } from '../../../bridge/page-state.js';
import type { MovieDomain } from './domains.js';

export interface Message {
  method: string;
  values: unknown;
  sender: MovieDomain;
}

/** A player that uses LocalConnection. Other frames read it, and may run another release: hence the version. */
export interface Member {
  /** Whether it may be about to connect. */
  starting(): boolean;
  /** The way to its connection that has one of these full names, if it has one. */
  listenerFor(names: readonly string[]): ((message: Message) => void) | undefined;
}

const STATE_NAME = 'localConnections-1';

interface WindowState {
  members: Set<Member>;
  /** A window knows its opener, but an opener does not know its popups. */
  popups: Set<Window>;
}

/** A window of another origin hides its prototype. Its frames may still be ours. */
const isSameOrigin = (other: Window): boolean => Object.getPrototypeOf(other) !== null;

function framesOf(parent: Window): Window[] {
  const frames: Window[] = [];
  // A page's own variable can hide `length` from us, and reading past the last frame of another origin throws.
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

/** Those of every same-origin frame in this tab, its opener and its popups. A frame that has gone is not found. */
export function allMembers(): Member[] {
  const members: Member[] = [];
  const windows = new Set<Window | null | undefined>([window]);
  for (const current of windows) {
    // `opener` may be a variable of the page.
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
