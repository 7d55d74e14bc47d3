import { setImmediate } from 'node:timers/promises';

const BAR_WIDTH = 24;
const REDRAW_MS = 80;
const PLAIN_LINE_MS = 5000;

/** File names and contents must not move the cursor or forge a line. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

export function say(line = ''): void {
  process.stdout.write(`${printable(line)}\n`);
}

export function complain(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** "a, b and 3 more" */
export function listSome(names: readonly string[], limit: number): string {
  const rest = names.length - limit;
  return rest > 1
    ? `${names.slice(0, limit).join(', ')} and ${rest.toLocaleString('en')} more`
    : names.join(', ');
}

/** Runs `work` on each item in turn. */
export type Progress = <T>(
  label: string,
  items: readonly T[],
  work: (item: T) => Promise<void>,
) => Promise<void>;

/** Most file work is synchronous, for speed, so this yields now and then to handle signals and requests. */
async function runAll<T>(
  items: readonly T[],
  work: (item: T) => Promise<void>,
  onProgress?: (done: number) => void,
): Promise<void> {
  let lastBreak = performance.now();
  for (const [index, item] of items.entries()) {
    await work(item);
    if (performance.now() - lastBreak < REDRAW_MS) continue;
    onProgress?.(index + 1);
    await setImmediate();
    lastBreak = performance.now();
  }
}

export const noProgress: Progress = (_label, items, work) => runAll(items, work);

/** Shows a bar on a terminal and plain lines in a pipe, on standard error. */
export const showProgress: Progress = async (label, items, work) => {
  if (items.length === 0) return;
  const { stderr } = process;
  const hasBar = stderr.isTTY && process.env.TERM !== 'dumb';
  let lastLine = performance.now();
  const show = (done: number): void => {
    const figures = `${done}/${items.length}`;
    if (hasBar) {
      const bar = '█'.repeat(Math.round((done / items.length) * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
      stderr.write(`\r${label.padEnd(12)}${bar} ${figures}`);
    } else if (done === items.length || performance.now() - lastLine > PLAIN_LINE_MS) {
      stderr.write(`${label} ${figures}\n`);
      lastLine = performance.now();
    }
  };
  try {
    show(0);
    await runAll(items, work, (done) => done < items.length && show(done));
    show(items.length);
  } finally {
    if (hasBar) stderr.write('\n');
  }
};
