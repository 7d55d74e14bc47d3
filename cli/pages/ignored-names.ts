// Names that look like files that a site needs, and are not.

const INSTALLER = /(^|[\\/])(express_?install|playerproductinstall|ufo|autoupdater)\.swf([?#]|$)/i;
const GET_FLASH_BUTTON = /get_?(adobe_)?flash(_?player)?\w*\.(gif|png|jpg)([?#]|$)/i;
/** Flex's `${swf}`, and the marks of other template languages. */
const PLACEHOLDER = /\$\{|\{[{%$]|\{\w+\}|<[?%]|\$[A-Z_]+\$|\[%/;

const NOT_FILES_IN_MOVIES = [
  // The end of a name that code puts together, or a pattern.
  /^[_-]|^\.(?!\.?\/)|[{}*]|\\\./,
  // ActionScript packages, such as flash.xml and mx.rpc.xml.
  /^(flashx?|mx|fl|spark|com|org|net)(\.\w+)*\.xml$|^(com|org|net)\.\w+\.|^[a-z]+(\.[a-z]\w*){2,}\.xml$/,
  // What Flex and Express Install put in every movie.
  /\b(adobe|macromedia)\.com\/|(^|\/)(framework|textLayout|osmf|spark\w*|rpc|mx)_[\d.]+\.swf|crossdomain\.xml/,
  // What every Captivate course names, for a kind of tracking that few used.
  /^MMTracking\.swf$/,
  // What Flash's media components name for the authoring tool.
  /^(FLVPlayback\w*\.png|streamingmedia\w+\.xml)$/i,
  // An example for developers, on a host that has no domain.
  /^https?:\/\/[^./]+\//,
];

/** The movie that upgraded an old plugin. Pages ask for it only when the plugin is too old, which ours never is. */
export function isInstaller(name: string): boolean {
  return INSTALLER.test(name);
}

/** Whether no visitor needs the file that a page or a movie's XML names. */
export function isIgnoredName(written: string): boolean {
  return isInstaller(written) || GET_FLASH_BUTTON.test(written) || PLACEHOLDER.test(written);
}

/** Whether a string in a movie's code is known to name no file of the site. */
export function isIgnoredMovieString(text: string): boolean {
  return isIgnoredName(text) || NOT_FILES_IN_MOVIES.some((pattern) => pattern.test(text));
}

/** FrontPage kept notes on each file under that file's own name, in folders such as `_vti_cnf`. */
export function isFrontPageNote(path: string): boolean {
  return /(^|\/)_vti_\w+\//i.test(path);
}

/** A site that installed Afterflash has many pages and scripts in `node_modules`, and none is its own. */
export function isInstalledPackage(path: string): boolean {
  return /(^|\/)node_modules\//.test(path);
}
