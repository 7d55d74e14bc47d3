/** Ruffle's generated bindings, as ../build/bindings.js wraps them. Only what Afterflash uses is declared. */
declare module 'ruffle-bindings' {
  export interface MenuItem {
    caption: string;
    enabled: boolean;
    checked: boolean;
    separatorBefore: boolean;
  }

  export interface MovieMetadata {
    width: number;
    height: number;
    frameRate: number;
  }

  export interface RuffleHandle {
    load_data(movie: Uint8Array, variables: object, fileName: string): void;
    stream_from(url: string, variables: object): void;
    play(): void;
    enable_background_tick_mode(): void;
    tick_for_background(timestamp: number): void;
    call_exposed_callback(name: string, args: unknown[]): unknown;
    set_trace_observer(observer: (text: string) => void): void;
    set_fullscreen(fullscreen: boolean): void;
    prepare_context_menu(): MenuItem[] | undefined;
    run_context_menu_callback(index: number): Promise<void>;
    clear_custom_menu_items(): void;
    renderer_name(): string;
    destroy(): void;
  }

  /** What the core expects of the JavaScript player around it. */
  export interface RuffleShell {
    onCallbackAvailable(name: string): void;
    getObjectId(): string | undefined;
    callFSCommand(command: string, args: string): boolean;
    setMetadata(metadata: MovieMetadata): void;
    panic(error: Error): void;
    displayRootMovieDownloadFailedMessage(invalidSwf: boolean, cause: string): void;
    displayMessage(message: string): void;
    displayUnsupportedVideo(url: string): void;
    displayClipboardModal(): void;
    displayRestoredFromBfcacheMessage(): void;
    reloadWithCanvasRenderer(): void;
    setFullscreen(fullscreen: boolean): void;
    openVirtualKeyboard(): void;
    closeVirtualKeyboard(): void;
    isVirtualKeyboardFocused(): boolean;
    suppressContextMenu(): void;
  }

  export interface RuffleBuilder {
    addFont(name: string, file: Uint8Array): void;
    setAllowFullscreen(allowed: boolean): void;
    setAllowNetworking(mode: string): void;
    setAllowScriptAccess(allowed: boolean): void;
    setBackgroundColor(colour: number | undefined): void;
    setBaseUrl(url: string | undefined): void;
    setCompatibilityRules(enabled: boolean): void;
    setDefaultFont(kind: string, names: string[]): void;
    setDeviceFontRenderer(renderer: 'canvas' | 'embedded'): void;
    setLetterbox(mode: string): void;
    setLogLevel(level: string): void;
    setMaxExecutionDuration(seconds: number): void;
    setOpenUrlMode(mode: string): void;
    setPlayerVersion(major: number): void;
    setPreferredRenderer(renderer: string): void;
    setQuality(quality: string): void;
    setScale(scale: string): void;
    setScrollingBehavior(behaviour: string): void;
    setShowMenu(shown: boolean): void;
    setStageAlign(align: string): void;
    setUpgradeToHttps(enabled: boolean): void;
    setVolume(volume: number): void;
    setWmode(wmode: string): void;
    build(parent: HTMLElement, shell: RuffleShell): Promise<RuffleHandle>;
  }

  /** The functions through which the core reaches the browser, by wasm-bindgen's names. */
  export type Imports = Record<string, (...args: never[]) => unknown>;

  export interface BindingOptions {
    helpers: {
      callPage(name: string, args: unknown[]): unknown;
      copySamples(buffer: unknown, interleaved: Float32Array): void;
    };
    hookImports(imports: Imports): Imports;
    globals: CoreGlobals;
  }

  /** What the bindings see in place of these globals. */
  export type CoreGlobals = Record<
    'AudioContext' | 'OffscreenCanvas' | 'Request' | 'Reflect' | 'VideoDecoder' | 'Window' | 'console',
    unknown
  >;

  /** Of the `.wasm` that the build was given. */
  export const CORE_SHA256: string;

  export default function loadBindings(options: BindingOptions): {
    default(options: { module_or_path: WebAssembly.Module }): Promise<{ memory: WebAssembly.Memory }>;
    RuffleInstanceBuilder: new () => RuffleBuilder;
  };
}
