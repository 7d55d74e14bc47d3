// What the NetStream that we add to a movie and the page say to each other. The movie's side only forwards:
// avm1-net-stream.ts and classes/NetStream.hx.

/** Called with a stream's number, an event, the event's value and the time of Ruffle's own stream. */
export const STREAM_CALL = 'afterflash:stream';

export type Command =
  /** For Ruffle's own stream. */
  | ['play', url: string]
  | ['pause' | 'resume']
  | ['seek', seconds: number]
  /** Starts or stops the timer that sends the event `poll`. */
  | ['poll', boolean]
  /** The file has a script tag of this name, such as `onCuePoint`, for which Ruffle will call its own stream. */
  | ['forward', name: string]
  /** For the movie's listeners. */
  | ['status', info: Record<string, string>]
  | ['callback', name: string, info: Record<string, string | number>]
  /** These two reach only ActionScript 3, as Ruffle's tests netstream_play_flv and netstream_seek_flv record of Flash. */
  | ['as3Status', info: Record<string, string>]
  | ['playStatus', info: Record<string, string>];

export const POLL_MILLISECONDS = 30;

export function statusCommand(code: string, level = 'status'): Command {
  return ['status', { code: `NetStream.${code}`, level }];
}

export function as3StatusCommand(code: string, description: string): Command {
  return ['as3Status', { code: `NetStream.${code}`, description, level: 'status' }];
}
