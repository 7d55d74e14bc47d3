import { encodePath } from '../../../runtime/archive/paths.js';
import { literal } from './ad-page.js';
import { AD_FILE, type ZipFile } from './zip.js';

export const PACKED_SCRIPT = 'afterflash/files.js';

/** Media elements load these by themselves, where no script can answer. */
const MEDIA_FILE = /\.(mp[34]|m4[av]|mov|f4v|flv|webm|ogg|wav|aac)$/i;

/** A banner gets its XML and the archive's index by `fetch`, and its fonts by `FontFace`. */
const ANSWER = `function (files) {
  var root = document.currentScript.src.replace(/afterflash\\/files\\.js.*/, ""), load = fetch, Face = FontFace, known = {};
  function key(url) { return unescape(new URL(url, root).href.replace(/[?#].*/, "")); }
  for (var path in files) known[key(path)] = files[path];
  window.fetch = function (given) {
    var url = new URL(given.url || given, document.baseURI).href, file = known[key(url)];
    if (file === undefined) return load.apply(window, arguments);
    var bytes = Uint8Array.from(atob(file), function (sign) { return sign.charCodeAt(0); });
    return Promise.resolve(Object.defineProperty(new Response(bytes), "url", { value: url }));
  };
  window.FontFace = function (family, source, descriptors) {
    var url = typeof source == "string" && /^url\\("(.*)"\\)$/.exec(source), file = url && known[key(url[1])];
    return new Face(family, file ? 'url("data:font/woff2;base64,' + file + '")' : source, descriptors);
  };
}`;

/** Moves the files that ad networks refuse, such as XML, JSON and fonts, into a script that answers for them. */
export function packRefusedFiles(files: readonly ZipFile[]): ZipFile[] {
  const isPacked = ([path]: ZipFile): boolean => !AD_FILE.test(path) && !MEDIA_FILE.test(path);
  const packed = files
    .filter(isPacked)
    .map(([path, bytes]) => [`./${encodePath(path)}`, Buffer.from(bytes).toString('base64')]);
  const script = `(${ANSWER})(${literal(Object.fromEntries(packed.sort()))});\n`;
  return [...files.filter((file) => !isPacked(file)), [PACKED_SCRIPT, Buffer.from(script)]];
}
