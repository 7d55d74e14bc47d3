// What the command and the scripts that it puts into Chromium say to each other. All of it is plain data.
import type { Diagnostic } from '../../bridge/events.js';
import type { MovieDescription } from '../movie-description.js';

/** `Symbol.for` of these names finds the two scripts' commands on `globalThis`. */
export const PAGE_COMMANDS = 'afterflash.recorder';
export const ENCODER_COMMANDS = 'afterflash.encoder';

/** Sound is stereo, as interleaved 32-bit floats. */
export const SOUND_RATE = 44100;

export interface Size {
  width: number;
  height: number;
}

/** A movie or `<presentor-banner>` of the page, with the size of its box. */
export interface Candidate extends Size {
  /** Of the movie, or of the banner's XML. */
  url: string;
  /** Undefined for a `<presentor-banner>`. */
  description?: MovieDescription;
  /** The URL against which its relative references resolve. */
  base: string;
  /** As the movie's file gives it. */
  stage?: Size & { background?: string };
  /** Why the movie's file cannot be used. */
  problem?: string;
}

export interface StartRequest {
  /** A position among the candidates. */
  index: number;
  /** `#rrggbb` or `transparent`. Default: the movie's own. */
  background?: string;
  /** They win over the page's. */
  flashVars?: string;
}

export interface Started {
  frameRate: number;
  /** Only for a Presentor banner: the URL of its XML, and how long it and its first slide last. */
  banner?: { url: string; seconds: number; firstSlideSeconds: number };
}

export interface TimelineState {
  /** When the main timeline last reached a frame that it had not shown before. */
  advancedAt: number;
  /** When it first went back from its end, and the seconds by which it did. */
  loop?: { at: number; seconds: number };
}

export interface SoundPiece {
  /** In samples from the first frame. */
  start: number;
  base64: string;
}

export interface Step {
  /** False only if the picture is certain to be that of the last step. */
  mayHaveChanged: boolean;
  sound: SoundPiece[];
  timeline: TimelineState;
  diagnostics: Diagnostic[];
  /** The page has taken the movie away, or it has crashed. */
  isGone: boolean;
}

export interface PageCommands {
  /** Lets the page run until it has embedded its movies, and lists them in document order. None of them plays. */
  list(): Promise<Candidate[]>;
  /** Plays one of them over the whole viewport, up to its first frame. */
  start(request: StartRequest): Promise<Started>;
  /** Moves on to this many seconds after the first frame. */
  step(seconds: number, withSound: boolean): Promise<Step>;
}

export type Container = 'mp4' | 'webm';
export type VideoCodec = 'avc' | 'vp9' | 'vp8';
export type SoundCodec = 'aac' | 'opus';

export interface EncodeRequest extends Size {
  container: Container;
  video: VideoCodec;
  /** Undefined leaves the sound track out. */
  sound?: SoundCodec;
  frameRate: number;
  frameCount: number;
}

/** Bytes of the output file. */
export interface FilePiece {
  position: number;
  base64: string;
}

export interface EncoderCommands {
  /** The codecs that this browser can encode. */
  codecs(): Promise<(VideoCodec | SoundCodec)[]>;
  begin(request: EncodeRequest): Promise<void>;
  /** Adds a frame and the sound that goes with it. Without a PNG, the last picture is repeated. */
  add(png: string | undefined, sound: string | undefined): Promise<FilePiece[]>;
  finish(): Promise<FilePiece[]>;
  /** A PNG as a JPEG, on white. */
  toJpeg(png: string, quality: number): Promise<string>;
}
