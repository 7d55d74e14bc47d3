declare const AFTERFLASH_VERSION: string;

/** The URL of `afterflash/` beside the classic script. Undefined in every other bundle. */
declare const AFTERFLASH_FOLDER: string | undefined;

/** The path of Ruffle's WebAssembly file inside `afterflash/`. */
declare const RUFFLE_WASM_ASSET: `ruffle/${string}`;

/** The size of that file. */
declare const RUFFLE_WASM_BYTES: number;

declare module '*.css' {
  const text: string;
  export default text;
}
