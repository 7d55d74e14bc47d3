// How our scripts in a movie and the page talk about LocalConnection. A port is one copy of those
// scripts: a player has several when it loads movies of another version or application domain.
//
// The movie calls `CALL` with:
//   'open'                              gives a new port's name
//   'connect', port, name               gives false if another player has the name
//   'close', name
//   'leavesPlayer', name, method        gives false if the player is to treat the message by itself
//   'send', port, name, method, values  a status follows, in the order of sending
//
// The page calls the port's callbacks:
//   receive(name, method, values, otherDomain)  `otherDomain` is null unless the receiver must first allow it
//   status(level)
//
// ExternalInterface loses dates, blank strings and the order of keys, so values travel packed:
//   a number, a Boolean, null or undefined as it is; a string behind a full stop; ['date', time]; ['xml', string];
//   ['array', length, key, value, ...]; ['object', 0, key, value, ...]; ['amf', bytes] for ActionScript 3's own types.
import { OWN_PREFIX } from '../../../../bridge/external-interface.js';

export const CALL = `${OWN_PREFIX}localConnection`;

export function callbackOf(port: string, name: 'receive' | 'status'): string {
  return `${OWN_PREFIX}${port}:${name}`;
}
