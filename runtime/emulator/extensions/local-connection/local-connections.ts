import type { Swf } from '../../../swf/swf.js';
import type { PlayerOptions } from '../../player-types.js';
import { type MovieChanges, replacedClasses } from '../../scripting/movie-changes.js';
import { COMPILED } from '../classes/local-connection.js';
import type { RunAccess } from '../extension.js';
import { LOCAL_CONNECTION_TAG } from './avm1-local-connection.js';
import { fullNames, isSameDomain, type MovieDomain } from './domains.js';
import { allMembers, join, type Member, type Message } from './members.js';
import { callbackOf } from './protocol.js';

export function changesFor({ avm }: Swf): MovieChanges {
  return avm === 1
    ? { scripts: [LOCAL_CONNECTION_TAG] }
    : replacedClasses(COMPILED, 'flash.net', 'LocalConnection');
}

/**
 * The plugin started a page's movies together, and we start them one by one. So a message without a receiver
 * waits for movies that are still starting.
 */
const MAX_START_MILLISECONDS = 15_000;
const MILLISECONDS_TO_CONNECT = 500;
const RETRY_MILLISECONDS = 20;

/** `send` refuses these method names. Ruffle's own class handles that, as it depends on the SWF version. */
const RESERVED_METHODS = ['', 'send', 'connect', 'close', 'domain', 'allowDomain', 'allowInsecureDomain'];

interface LocalConnectionOptions {
  run: () => RunAccess;
  signal: AbortSignal;
  options: PlayerOptions;
  version: number;
}

interface Outgoing extends Message {
  port: string;
  names: string[];
}

/** Carries one player's LocalConnection messages to and from the others. */
export class LocalConnections implements Member {
  readonly #parts: LocalConnectionOptions;
  readonly #domain: MovieDomain;
  /** Ports by connection name. */
  readonly #ports = new Map<string, string>();
  readonly #outgoing: Outgoing[] = [];
  #startsUntil = performance.now() + MAX_START_MILLISECONDS;
  #portCount = 0;

  constructor(parts: LocalConnectionOptions) {
    this.#parts = parts;
    const { options, version, signal } = parts;
    const { url, realUrl = url } = options;
    this.#domain = { seen: new URL(url).hostname, real: new URL(realUrl).hostname, version };
    join(this, signal);
  }

  /** Called at the movie's first frame. It now has `MILLISECONDS_TO_CONNECT` to connect. */
  begin(): void {
    this.#startsUntil = performance.now() + MILLISECONDS_TO_CONNECT;
  }

  starting(): boolean {
    return performance.now() < this.#startsUntil;
  }

  listenerFor(names: readonly string[]): ((message: Message) => void) | undefined {
    for (const [name, port] of this.#ports) {
      if (!fullNames(name, this.#domain).some((full) => names.includes(full))) continue;
      return ({ method, values, sender }) => {
        const otherDomain = isSameDomain(sender, this.#domain) ? null : sender.seen;
        // A movie that is in view may be waiting for this one's answer.
        this.#parts.run().keepPlaying();
        this.#callMovie(callbackOf(port, 'receive'), [name, method, values, otherDomain]);
      };
    }
    return undefined;
  }

  answer([request, first, second, third, values]: unknown[]): unknown {
    switch (request) {
      case 'open':
        return `port${++this.#portCount}`;
      case 'connect':
        return this.#connect(String(first), String(second));
      case 'close':
        return this.#ports.delete(String(first));
      case 'leavesPlayer':
        return this.#leavesPlayer(first, second);
      case 'send':
        return this.#send(String(first), String(second), String(third), values);
      default:
        return undefined;
    }
  }

  #others(): Member[] {
    return allMembers().filter((member) => member !== this);
  }

  #connect(port: string, name: string): boolean {
    const names = fullNames(name, this.#domain);
    if (this.#others().some((member) => member.listenerFor(names))) return false;
    this.#ports.set(name, port);
    return true;
  }

  #leavesPlayer(name: unknown, method: unknown): boolean {
    if (typeof name !== 'string' || typeof method !== 'string') return false;
    const names = fullNames(name, this.#domain);
    if (!name || RESERVED_METHODS.includes(method) || this.listenerFor(names)) return false;
    return this.#others().some((member) => member.starting() || member.listenerFor(names));
  }

  #send(port: string, name: string, method: string, values: unknown): void {
    const message = { port, names: fullNames(name, this.#domain), method, values, sender: this.#domain };
    if (this.#outgoing.push(message) === 1) queueMicrotask(() => this.#deliver());
  }

  /** A message is delivered even if its sender was removed, as when a close button sends and then unloads. */
  #deliver(): void {
    const members = allMembers();
    // What a status handler sends waits for the next call, or one that always resends would hang the page.
    for (let left = this.#outgoing.length; left > 0; left--) {
      const message = this.#outgoing[0]!;
      const listener = members.map((member) => member.listenerFor(message.names)).find(Boolean);
      if (!listener && members.some((member) => member !== this && member.starting())) break;
      if (listener) this.#parts.run().keepPlaying();
      listener?.(message);
      this.#callMovie(callbackOf(message.port, 'status'), [listener ? 'status' : 'error']);
      this.#outgoing.shift();
    }
    if (this.#outgoing.length > 0) setTimeout(() => this.#deliver(), RETRY_MILLISECONDS);
  }

  #callMovie(name: string, args: unknown[]): void {
    if (!this.#parts.signal.aborted) this.#parts.run().callMovie(name, args);
  }
}
