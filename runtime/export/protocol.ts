// What the command and the scripts that it puts into Chromium say to each other. All of it is plain data.
import type { Diagnostic } from '../../bridge/events.js';
import type { MovieDescription } from '../movie-description.js';
import type { ProbeRequest, ProbeResult } from './probe/protocol.js';

/** `Symbol.for` of these names finds the two scripts' commands on `globalThis`. */
export const PAGE_COMMANDS = 'afterflash.recorder';
export const ENCODER_COMMANDS = 'afterflash.encoder';

/** Where the encoder's script gets frames and posts pictures. */
export const TRANSFER_PATH = '/afterflash-transfer';

/** Sound is stereo, as interleaved 32-bit floats. */
export const SOUND_RATE = 44100;

export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

/** At a point of the movie's box before any scaling, `at` seconds after the first frame. */
export interface Click extends Point {
  at: number;
  /** The pointer goes away afterwards. */
  leaves?: boolean;
}

export interface Area extends Size {
  left: number;
  top: number;
}

/** The part of a picture that has changed, as RGBA. */
export interface Patch extends Area {
  base64: string;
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
  /** Of the pictures, in pixels. */
  size: Size;
  /** `#rrggbb` or `transparent`. Default: the movie's own. */
  background?: string;
  /** They win over the page's. */
  flashVars?: string;
}

export interface Started {
  frameRate: number;
  /** Only for a Presentor banner: the URL of its XML, how long it and its first slide last, and its own size. */
  banner?: { url: string; seconds: number; firstSlideSeconds: number; size: Partial<Size> };
}

export interface TimelineState {
  /** When the main timeline last reached a frame that it had not shown before. */
  advancedAt: number;
  /** When it first went back from its end, and the seconds by which it did. */
  loop?: { at: number; seconds: number };
  /** Its frames are counted and not read, so a jump by a script goes unseen. */
  isCounted?: boolean;
  /** Of the movie that is at level 0 now. */
  frameRate?: number;
  /** The length of that movie's longest clip, which may never play. */
  clipSeconds?: number;
  /** When the movies and videos that it has loaded will have had time to play once. */
  loadedUntil?: number;
}

export interface SoundPiece {
  /** In samples from the first frame. */
  start: number;
  base64: string;
}

export interface Step {
  /** How to get the picture from the one that was last asked for. Undefined if it was not asked for. */
  picture?: Patch | 'same' | 'screenshot';
  sound: SoundPiece[];
  timeline: TimelineState;
  diagnostics: Diagnostic[];
  /** The page has taken the movie away, or it has crashed. */
  isGone: boolean;
}

export interface PageCommands {
  /** Tries the movie as a visitor would, for a light banner. */
  probe(request: ProbeRequest): Promise<ProbeResult>;
  /** Lets the page run until it has embedded its movies, and lists them in document order. None of them plays. */
  list(): Promise<Candidate[]>;
  /** The sizes of their boxes now. */
  measure(): Size[];
  /** Plays one of them over the whole viewport, up to its first frame. */
  start(request: StartRequest): Promise<Started>;
  /** Later steps make these clicks. A native banner takes none. */
  click(clicks: Click[]): void;
  /** A point on each button of the movie. */
  findButtons(): Point[];
  /** Moves on to this many seconds after the first frame. */
  step(seconds: number, withSound: boolean, withPicture?: boolean): Promise<Step>;
}

export type Container = 'mp4' | 'webm';
export type VideoCodec = 'avc' | 'vp9' | 'vp8';
export type SoundCodec = 'aac' | 'opus';

/** The size is that of the pictures. An odd side grows by one pixel. */
export interface EncodeRequest extends Size {
  container: Container;
  video: VideoCodec;
  /** Undefined leaves the sound track out. */
  sound?: SoundCodec;
  frameRate: number;
  frameCount: number;
  /** Of the usual bitrate. */
  bitrateShare: number;
  hasAlpha: boolean;
}

/** A frame and the sound that goes with it, as lengths of the bytes at `TRANSFER_PATH`. */
export interface EncodeFrame {
  /** 0 repeats the last picture. */
  pictureBytes: number;
  /** Otherwise it is RGBA. */
  isPng: boolean;
  soundBytes: number;
}

/** Bytes of the output file. */
export interface FilePiece {
  position: number;
  base64: string;
}

export interface EncoderCommands {
  /** Opens the video file at `TRANSFER_PATH` to read these frames. False if this browser cannot decode it. */
  openVideo(seconds: number[]): Promise<boolean>;
  /** Posts the next of those frames to `TRANSFER_PATH`, as RGBA. */
  readVideo(): Promise<void>;
  /** The codecs that this browser can encode. */
  codecs(): Promise<(VideoCodec | SoundCodec)[]>;
  begin(request: EncodeRequest): Promise<void>;
  add(frames: EncodeFrame[]): Promise<FilePiece[]>;
  finish(): Promise<FilePiece[]>;
  /** A PNG as a JPEG, on white. */
  toJpeg(png: string, quality: number): Promise<string>;
}
