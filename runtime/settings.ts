import { pageState } from '../bridge/page-state.js';

export interface Settings {
  /** The `afterflash/` folder of the web files. Default: beside the classic script, else `/afterflash/`. */
  assetsUrl: string;
  /** The index that `afterflash migrate` and `afterflash serve` provide. Default: none. */
  archiveUrl: string;
  /** The version that pages and movies detect. Default: `32.0.0`. */
  flashVersion: string;
  /** `emulated` runs the original Presentor movie in Ruffle. Default: `native`. */
  presentor: 'native' | 'emulated';
  /** `built-in` draws text effects natively even where their movies exist. Default: `original`. */
  textEffects: 'original' | 'built-in';
  /** CSS font families by Presentor `fontMC` number. Default: none beyond the four standard ones. */
  fonts: Readonly<Record<number, string>>;
  /** Whether backslash escapes in a movie's strings are decoded. Default: `auto`. */
  decodeStrings: 'auto' | boolean;
  /** Default: `auto`, which is WebGL where the browser has it. */
  renderer: 'auto' | 'canvas' | 'webgl';
  /** Whether movies and banners pause while nobody can see them. Default: `true`. */
  pauseOutOfView: boolean;
  /** Seconds without data after which a download counts as failed. Default: 30. */
  downloadTimeout: number;
  /** The encoding of old text that is not UTF-8, such as `shift_jis`. Default: detected. */
  codepage: string;
  /** Whether the scripting helpers may be added to the copy of a movie that plays. Default: `true`. */
  modifyMovies: boolean;
  /** Whether a Flex library that the site lacks is fetched from cdn.ruffle.rs. Default: `true`. */
  remoteLibraries: boolean;
  /** Whether only what has changed since the last frame is drawn. Default: `true`. */
  skipRepeatedFrames: boolean;
  /** `none` plays a movie in Ruffle's core as it is, with only what embedding and the bridge need. Default: `all`. */
  extensions: 'all' | 'none';
  /** The URL of a picture that shows until a movie's first frame. Default: none. */
  poster: string;
}

export function defaultSettings(): Settings {
  return {
    assetsUrl: typeof AFTERFLASH_FOLDER === 'string' ? AFTERFLASH_FOLDER : '/afterflash/',
    archiveUrl: '',
    flashVersion: '32.0.0',
    presentor: 'native',
    textEffects: 'original',
    fonts: {},
    decodeStrings: 'auto',
    renderer: 'auto',
    pauseOutOfView: true,
    downloadTimeout: 30,
    codepage: '',
    modifyMovies: true,
    remoteLibraries: true,
    skipRepeatedFrames: true,
    extensions: 'all',
    poster: '',
  };
}

/** The page's live settings. */
export function settings(): Settings {
  return pageState('settings', defaultSettings);
}

/** The URL of a file in the `afterflash/` folder, such as `movies/host.swf`. */
export function assetUrl(path: string): string {
  return new URL(settings().assetsUrl.replace(/\/?$/, '/') + path, document.baseURI).href;
}
