/** The plugin's methods that change something. A call made before the movie is ready waits for it. */
export interface PluginCommands {
  SetVariable(path: string, value: string | number | boolean): void;
  Play(): void;
  StopPlay(): void;
  Rewind(): void;
  /** Frames count from 0. The timeline stops there. */
  GotoFrame(frame: number): void;
  LoadMovie(level: number, url: string): void;
  TGotoFrame(target: string, frame: number): void;
  TGotoLabel(target: string, label: string): void;
  TPlay(target: string): void;
  TStopPlay(target: string): void;
  TCallFrame(target: string, frame: number): void;
  TCallLabel(target: string, label: string): void;
  TSetProperty(target: string, property: number, value: string | number): void;
  TSetPropertyNum(target: string, property: number, value: number): void;
  /** Relative to the present view: 50 doubles the size, 200 halves it, and 0 shows the whole movie. */
  Zoom(percent: number): void;
  /** Mode 0 counts pixels, and mode 1 percent of the movie's box. */
  Pan(x: number, y: number, mode: number): void;
  /** In twips, 20 to a pixel of the stage. */
  SetZoomRect(left: number, top: number, right: number, bottom: number): void;
}

/** The plugin's methods that answer. */
export interface PluginQueries {
  GetVariable(path: string): string | null;
  IsPlaying(): boolean;
  TotalFrames(): number;
  CurrentFrame(): number;
  /** 100 once every method works. */
  PercentLoaded(): number;
  TCurrentFrame(target: string): number;
  TCurrentLabel(target: string): string;
  TGetProperty(target: string, property: number): string | null;
  TGetPropertyAsNumber(target: string, property: number): number;
  TGetPropertyNum(target: string, property: number): number;
  /** Calls a callback with an `<invoke>` element, and answers in its `returntype`. */
  CallFunction(invoke: string): string | null;
}

export type PluginMethods = PluginCommands & PluginQueries;
export type PluginMethod = keyof PluginMethods;

/** What a movie's header says, under the names that stock Ruffle gives it. */
export interface MovieMetadata {
  /** The stage, in pixels. */
  readonly width: number;
  readonly height: number;
  readonly frameRate: number;
  readonly numFrames: number;
  readonly swfVersion: number;
  /** `#RRGGBB`. */
  readonly backgroundColor: string | null;
  readonly isActionScript3: boolean;
  readonly uncompressedLength: number;
}

/** The `<object>` or `<embed>` of a movie. Name the movie's ExternalInterface callbacks in the type argument. */
export type MovieElement<Callbacks = unknown> = HTMLElement &
  PluginMethods & {
    /** There from the element's `loadedmetadata` event on. */
    readonly metadata?: MovieMetadata;
  } & Callbacks;

/** What each query returns when there is no movie yet, or no such clip or variable. */
const EMPTY_ANSWERS: { [Name in keyof PluginQueries]: ReturnType<PluginQueries[Name]> } = {
  GetVariable: null,
  IsPlaying: false,
  TotalFrames: 0,
  CurrentFrame: -1,
  PercentLoaded: 0,
  TCurrentFrame: -1,
  TCurrentLabel: '',
  TGetProperty: null,
  TGetPropertyAsNumber: 0,
  TGetPropertyNum: 0,
  CallFunction: null,
};

const COMMANDS: readonly (keyof PluginCommands)[] = [
  'SetVariable',
  'Play',
  'StopPlay',
  'Rewind',
  'GotoFrame',
  'LoadMovie',
  'TGotoFrame',
  'TGotoLabel',
  'TPlay',
  'TStopPlay',
  'TCallFrame',
  'TCallLabel',
  'TSetProperty',
  'TSetPropertyNum',
  'Zoom',
  'Pan',
  'SetZoomRect',
];

export const PLUGIN_METHODS: readonly PluginMethod[] = [
  ...COMMANDS,
  ...(Object.getOwnPropertyNames(EMPTY_ANSWERS) as PluginMethod[]),
];

export function isCommand(method: PluginMethod): method is keyof PluginCommands {
  return (COMMANDS as readonly string[]).includes(method);
}

export function asksForVersion(method: PluginMethod, args: readonly unknown[]): boolean {
  return method === 'GetVariable' && /^(\/:?|_(root|level0)[.:])?\$version$/.test(String(args[0]));
}

/** What a plugin with no movie answers. `flashVersion` is dotted, such as `32.0.0`. */
export function answerWithoutMovie(
  method: PluginMethod,
  args: readonly unknown[],
  flashVersion: string,
): unknown {
  if (!asksForVersion(method, args)) return isCommand(method) ? undefined : EMPTY_ANSWERS[method];
  const platform = /Win/.test(navigator.platform) ? 'WIN' : /Mac/.test(navigator.platform) ? 'MAC' : 'LNX';
  return `${platform} ${`${flashVersion}.0.0.0`.split('.', 4).join()}`;
}
