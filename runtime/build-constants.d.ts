declare const AFTERFLASH_VERSION: string;

/** The URL of `afterflash/` beside the classic script. Undefined in every other bundle. */
declare const AFTERFLASH_FOLDER: string | undefined;

declare module '*.css' {
  const text: string;
  export default text;
}
