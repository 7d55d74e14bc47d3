/** swfobject 2.3 takes an element wherever earlier versions took an id. */
export type ElementOrId = HTMLElement | string;

export interface SwfObjectResult {
  success: boolean;
  id: string;
  ref?: HTMLElement | undefined;
}

/** Pages pass any of these for an argument that they skip. */
type Skipped = false | 0 | null;
type Callback = ((result: SwfObjectResult) => void) | Skipped;

export interface SwfObject {
  /** Plays markup that is in the page, if the player has this version. */
  registerObject(
    id: string,
    version: string | number,
    expressInstallUrl?: string | Skipped,
    callback?: Callback,
  ): void;
  /** Null at run time when there is no such object, as with the original and its published types. */
  getObjectById(id: ElementOrId): HTMLElement;
  /** Replaces an element with a movie, once the document is parsed. */
  embedSWF(
    url: string,
    replace: ElementOrId,
    width: string | number,
    height: string | number,
    version: string | number,
    expressInstallUrl?: string | Skipped,
    flashVars?: object | Skipped,
    params?: object | Skipped,
    attributes?: object | Skipped,
    callback?: Callback,
  ): void;
  switchOffAutoHideShow(): void;
  /** Makes `embedSWF` encode the names and values of flashVars. */
  enableUriEncoding(enabled?: boolean): void;
  ua: { w3: boolean; pv: number[]; wk: number | false; ie: boolean; win: boolean; mac: boolean };
  getFlashPlayerVersion(): { major: number; minor: number; release: number };
  hasFlashPlayerVersion(version: string | number): boolean;
  /** Replaces an element with a movie at once. Undefined at run time when there is no such element. */
  createSWF(attributes: object, params: object, replace: ElementOrId): HTMLElement;
  showExpressInstall(attributes: object, params: object, replace: ElementOrId, callback?: Callback): void;
  removeSWF(movie: ElementOrId): void;
  createCSS(selector: string, declarations: string, media?: string, newStyle?: boolean): void;
  addDomLoadEvent(callback: () => void): void;
  addLoadEvent(callback: (event?: Event) => void): void;
  getQueryParamValue(name?: string): string;
  expressInstallCallback(): void;
  version: string;
}
