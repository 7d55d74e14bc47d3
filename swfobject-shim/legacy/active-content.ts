// AC_RunActiveContent.js and AC_OETags.js, which Flash, Flex and Dreamweaver published with every page.
import { watcher } from '../markup/watcher.js';
import { FLASH_TYPE, hasPlayerVersion, playerVersion } from '../plugin/version.js';
import { embedMarkup, pairsOf } from '../pairs.js';

type Bag = Record<string, unknown>;

/** Pages name the movie without its extension, which goes before any query string. */
function AC_AddExtension(source: string, extension: string): string {
  return source.replace(/^[^?]*/, (path) =>
    path.toLowerCase().endsWith(extension) ? path : path + extension,
  );
}

/** Only the embed's attributes are filled in, because the other two served Internet Explorer. */
function AC_GetArgs(
  args: ArrayLike<unknown>,
  extension: string,
  _sourceParam?: string,
  _classId?: string,
  type?: string,
): Record<'objAttrs' | 'params' | 'embedAttrs', Bag> {
  const embedAttrs: Bag = {};
  for (let index = 0; index < args.length; index += 2) {
    const name = String(args[index]).toLowerCase();
    const value = args[index + 1];
    if (name === 'src' || name === 'movie') embedAttrs.src = AC_AddExtension(String(value), extension);
    else if (!/^(classid|codebase|type|on.*)$/.test(name)) embedAttrs[name] = value;
  }
  if (type) embedAttrs.type = type;
  return { objAttrs: {}, params: {}, embedAttrs };
}

function AC_Generateobj(_objAttrs: unknown, _params: unknown, embedAttrs: Bag): void {
  document.write(embedMarkup(pairsOf(embedAttrs)));
  watcher().adopt();
}

const runContent =
  (extension: string, type?: string) =>
  (...args: unknown[]): void =>
    AC_Generateobj({}, {}, AC_GetArgs(args, extension, '', '', type).embedAttrs);

export const activeContentGlobals = {
  AC_FL_RunContent: runContent('.swf', FLASH_TYPE),
  AC_SW_RunContent: runContent('.dcr'),
  AC_AddExtension,
  AC_GetArgs,
  AC_Generateobj,
  DetectFlashVer: (...version: (string | number)[]): boolean => hasPlayerVersion(version.join('.')),
  GetSwfVer: (): string => playerVersion().join('.'),
  /** The version of the ActiveX control, which only Internet Explorer had. */
  ControlVersion: (): number => -1,
};
