// The builder takes only a major version, and the core writes zeros after it. Movies test for 9,0,115 before they play H.264.
// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/system_properties.rs (`get_version_string`)
// Checked by "a movie starts by itself with nothing drawn over it".
import type { CoreFunctions } from '../../core/core-functions.js';
import type { Extension } from '../extension.js';

/** Rust's compiled form of the format `"{} {}<ending>"`: https://doc.rust-lang.org/src/core/fmt/mod.rs.html */
function template(ending: string): number[] {
  const ARGUMENT = 0xc0;
  return [ARGUMENT, 1, 0x20, ARGUMENT, ending.length, ...new TextEncoder().encode(ending), 0];
}

const ZEROS = ',0,0,0';

function reportWholeVersion(core: CoreFunctions, flashVersion: string): void {
  const [, minor = 0, build = 0, revision = 0] = flashVersion.split('.').map(Number);
  const ending = `,${minor},${build},${revision}`;
  if (ending === ZEROS) return;
  const [original, whole] = [template(ZEROS), new Uint8Array(template(ending))];
  core.replace('formatString', (format) => (result, address, args) => {
    const given = core.bytes(address);
    if (!original.every((byte, index) => given[index] === byte)) return format(result, address, args);
    return core.withCopy(whole, (copy) => format(result, copy, args));
  });
}

export const playerVersion: Extension = {
  name: 'player-version',
  needs: ['formatString'],
  start: ({ settings }) => ({ install: ({ core }) => reportWholeVersion(core, settings.flashVersion) }),
};
