import { as3StatusCommand, type Command, statusCommand } from './protocol.js';

/** What a movie has asked of its NetStream, and the ways to answer it. */
export interface StreamState {
  paused: boolean;
  /** A seek that has yet to begin. */
  seekTo: number | undefined;
  volume: number;
  bufferSeconds: number;
  /** Steers Ruffle's own stream. */
  command(command: Command): void;
  /** Tells the movie. */
  notify(command: Command): void;
}

/** One file that plays, in Ruffle or in a video element. `coreTime` is the time of Ruffle's own stream. */
export interface Playback {
  readonly width: number;
  readonly height: number;
  /** Nothing will happen until the movie asks for something. */
  readonly idle: boolean;
  readonly audibleVolume?: number;
  time(coreTime: number): number;
  secondsAhead(coreTime: number): number;
  /** Called at every poll. */
  update(coreTime: number): void;
  onPauseChange(): void;
  onCoreStatus?(code: string): void;
}

export function notifyOfEnd(state: StreamState): void {
  for (const code of ['Buffer.Flush', 'Play.Stop', 'Buffer.Empty']) state.notify(statusCommand(code));
  state.notify(['playStatus', { code: 'NetStream.Play.Complete', level: 'status' }]);
}

export function notifyOfSeek(state: StreamState): void {
  state.notify(statusCommand('Seek.Notify'));
  state.notify(as3StatusCommand('Seek.Complete', 'Seek Complete -1'));
}
