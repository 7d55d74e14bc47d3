import { extname } from 'node:path';
import { InvalidArgumentError } from 'commander';
import type { Click } from '../../runtime/export/protocol.js';
import type { SourceOptions } from '../source.js';
import { UsageError } from '../usage.js';
import type { Shard } from '../shard.js';

export const FORMATS = ['mp4', 'webm', 'gif', 'png', 'jpg', 'zip'] as const;
export type Format = (typeof FORMATS)[number];

export interface ExportOptions extends SourceOptions {
  format?: Format;
  duration?: number;
  at?: number;
  scale?: number;
  fps?: number;
  /** `#rrggbb` or `transparent`. */
  background?: string;
  flashVars?: string;
  click?: Click[];
  autoPlay?: boolean;
  clickUrl?: string;
  emulator?: boolean;
  /** In KB. */
  maxSize?: number;
  jobs?: number;
  overwrite?: boolean;
  shard?: Shard;
  chromium?: string;
}

export const MAX_SECONDS = 3600;

const MOVING: readonly Format[] = ['mp4', 'webm', 'gif'];

/** The flags that only some formats have a use for. */
const FORMATS_OF_FLAG = {
  duration: MOVING,
  fps: MOVING,
  at: ['png', 'jpg', 'zip'],
  scale: [...MOVING, 'png', 'jpg'],
  click: [...MOVING, 'png', 'jpg'],
  autoPlay: [...MOVING, 'png', 'jpg'],
  clickUrl: ['zip'],
  emulator: ['zip'],
  maxSize: ['zip'],
} satisfies Partial<Record<keyof ExportOptions, readonly Format[]>>;

/** Browsers slow down a GIF whose frames last less than two hundredths of a second. */
export const MAX_GIF_FRAME_RATE = 50;

const COLOUR_NAMES = new Map([
  ['black', '000000'],
  ['white', 'ffffff'],
]);

export function formatNamed(name: string): Format | undefined {
  const spelled = name.toLowerCase().replace(/^\./, '').replace('jpeg', 'jpg');
  return FORMATS.find((format) => format === spelled);
}

export function parseFormat(text: string): Format {
  const format = formatNamed(text);
  if (!format) throw new InvalidArgumentError(`The formats are ${FORMATS.join(', ')}.`);
  return format;
}

export function numberParser(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = /^(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : NaN;
    if (!(value >= min && value <= max))
      throw new InvalidArgumentError(`Give a number from ${min} to ${max}.`);
    return value;
  };
}

/** Adds one `--click` to those before it. */
export function parseClick(text: string, earlier: Click[] = []): Click[] {
  const number = String.raw`(\d+\.?\d*|\.\d+)`;
  const [x, y, at] = new RegExp(`^${number}, ?${number}@${number}s?$`).exec(text)?.slice(1).map(Number) ?? [];
  if (at === undefined || at > MAX_SECONDS)
    throw new InvalidArgumentError(
      'Give x,y@seconds, such as 150,125@2: pixels from the top left corner, and a time.',
    );
  return [...earlier, { x: x!, y: y!, at }];
}

export function parseJobs(text: string): number {
  if (!/^[1-9]\d?$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 to 99.');
  return Number(text);
}

export function parseBackground(text: string): string {
  const written = text.toLowerCase();
  if (written === 'transparent') return written;
  const digits = COLOUR_NAMES.get(written) ?? /^(?:#|0x)?((?:[\da-f]{3}){1,2})$/.exec(written)?.[1];
  if (!digits)
    throw new InvalidArgumentError('Give a colour such as #ffcc00, or black, white or transparent.');
  return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

/** The format of a single export, which its file's name gives. */
export function formatOfTarget(target: string, { format }: ExportOptions): Format {
  const named = formatNamed(extname(target));
  if (!named)
    throw new UsageError(
      `The name ${target} gives no format. End it in ${FORMATS.map((it) => `.${it}`).join(', ')}, or add --format to export into a folder.`,
    );
  if (format && format !== named) throw new UsageError(`--format ${format} does not agree with ${target}.`);
  return named;
}

/** Throws at a flag that the format would ignore. */
export function checkFlags(format: Format, options: ExportOptions): void {
  for (const [name, formats] of Object.entries<readonly Format[]>(FORMATS_OF_FLAG)) {
    if (options[name as keyof ExportOptions] === undefined || formats.includes(format)) continue;
    const flag = name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`);
    throw new UsageError(`--${flag} is for ${formats.join(', ')}, and not for ${format}.`);
  }
  if (options.background === 'transparent' && !['png', 'webm', 'gif'].includes(format))
    throw new UsageError(
      `Only a png, webm or gif can be transparent. Give ${format} a colour with --background.`,
    );
  if (options.click && options.autoPlay) throw new UsageError('Give --click or --auto-play, and not both.');
  const end = options.duration ?? options.at ?? Infinity;
  const late = options.click?.find(({ at }) => at > end);
  if (late) throw new UsageError(`The click at ${late.at} s comes after the export has ended, at ${end} s.`);
  if (format === 'gif' && options.fps! > MAX_GIF_FRAME_RATE)
    throw new UsageError(`A gif shows at most ${MAX_GIF_FRAME_RATE} frames a second. Lower --fps.`);
}
