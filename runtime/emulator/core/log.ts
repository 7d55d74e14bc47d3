import type { Report } from '../../diagnostics.js';

/** The build takes Ruffle's own font out, on purpose. */
const REMOVED_FONT = 'Failed to load device font from file';

/** The browser decodes H.264 a frame late, and the extension video adds empty frames. */
const USUAL_FOR_VIDEO = /didn't produce an output frame|Video has no decoded frame|Stub: FLV AVC/;

/** When its main renderer fails, the core tries WebGPU and its older WebGL renderer before the canvas. */
const NO_WGPU = 'Error creating wgpu webgl renderer';
const NO_OTHER_RENDERER = /^Error creating (wgpu webgpu|WebGL) renderer/;

/** `ExecutionTimeout` in https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/avm1/error.rs. ActionScript 3's is the same. */
export const SCRIPT_TIMEOUT = /^%cERROR.*A script in this movie has taken too long/s;

/** A movie's traces are among these. */
export const isInfo = (line: string): boolean => line.startsWith('%cINFO');

export const PANIC = /^panicked at /;

const MAX_MESSAGES = 100;

/**
 * A level, a place in Ruffle's source and a message, with the console's colour marks between them: `create_log_subscriber` in
 * https://github.com/ruffle-rs/ruffle/blob/v0.6.0/web/src/builder.rs
 */
const LINE = /^%c(\w+)%c.*?%c\s*(.*)$/s;

/** Turns Ruffle's log into diagnostics. Its warnings are mostly about stubs that no page owner can fix. */
export function createLog(file: string, report: Report): (line: string) => void {
  const seen = new Set<string>();
  return (line) => {
    const [, level = 'WARN', message = line] = LINE.exec(line) ?? [];
    if (USUAL_FOR_VIDEO.test(message)) return;
    if (level === 'INFO' || message === REMOVED_FONT || seen.has(message) || seen.size >= MAX_MESSAGES)
      return;
    seen.add(message);
    if (NO_OTHER_RENDERER.test(message)) return;
    if (message.startsWith(NO_WGPU)) {
      const loss = 'The browser has no WebGL 2, so the movie plays without filters and blend modes.';
      return report({ severity: 'info', code: 'renderer', message: loss, file });
    }
    // `createMovieFetch` has reported these already, with the file's name and the fix.
    const repeated = /HttpNotOk|FetchError|Non-success HTTP|Could not fetch|HTTP Status is not OK/.test(
      message,
    );
    report({
      severity: level === 'ERROR' && !repeated ? 'warning' : 'info',
      code: 'emulator-log',
      message,
      file,
    });
  };
}
