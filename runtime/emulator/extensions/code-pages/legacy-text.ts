// The core has a decoder for every code page, but reads old movies as windows-1252 and nearly all downloads as UTF-8.
// It is given the right one at the moment that it makes a string. So no byte of a movie or download changes, lengths
// stay true, and what is loaded as binary is never touched. See `load_form_into_object` and what follows it in
// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/loader.rs. Checked by legacy-text.spec.ts.
import { codepageNamed, legacyEncoding, statedCodepage } from '../../../codepage.js';
import { holdsText } from '../../../swf/find-bytes.js';
import { signatureOf } from '../../../swf/swf.js';
import type { CoreFunctions } from '../../core/core-functions.js';
import { StringSize } from '../../core/layout.js';
import type { PlayerOptions } from '../../player-types.js';
import {
  codepageOfContentType,
  codepageOfXml,
  decodeLegacy,
  isLegacyForm,
  isLegacyText,
  isMostlyUtf8,
  isValidIn,
} from './encodings.js';
import { mapOldFontCodes } from './old-font-codes.js';

const FIRST_UNICODE_VERSION = 6;
const WESTERN = 'windows-1252';

/**
 * "useCodePage" with its length byte, as ActionScript 3 stores it. The core lacks this property, so finding
 * it in memory means that a movie uses it.
 */
const AVM2_PROPERTY = '\x0buseCodePage';

interface LegacyDownload {
  codepage: string;
  /** The code page is the `codepage` setting, or is declared and is not windows-1252. */
  stated: boolean;
  /** Whether it applies even without `System.useCodepage`. */
  forced: boolean;
}

const isLegacy = (bytes: Uint8Array): boolean => isLegacyText(bytes) || isLegacyForm(bytes);

/** Makes one core read text that is not Unicode in its code page. It replaces no decoder until there is such text. */
export class LegacyText {
  readonly #core: CoreFunctions;
  readonly #options: PlayerOptions;
  /** Keyed by byte length, which is how `#downloadAt` recognises a download in the core's memory. */
  readonly #downloads = new Map<number, LegacyDownload>();
  readonly #encodings = new Map<string, number>();
  readonly #codepage: string;
  readonly #isCodepageSet: boolean;
  #useCodepage = false;
  #hasOldMovie = false;
  #decodersReplaced = false;

  constructor(core: CoreFunctions, options: PlayerOptions) {
    this.#core = core;
    this.#options = options;
    const setting = options.settings.codepage;
    this.#codepage = legacyEncoding(options.settings);
    this.#isCodepageSet = codepageNamed(setting) !== undefined;
    if (setting && !this.#isCodepageSet && !/^utf-?8$/i.test(setting)) {
      const message = `The codepage setting "${setting}" is unknown, so ${this.#codepage} is used. Name one such as shift_jis, gbk or windows-1251.`;
      options.report({ severity: 'warning', code: 'unknown-codepage', message, file: options.url });
    }
    core.replace('setUseCodepage', (set) => (...args) => {
      set(...args);
      // The value is not read: false is the default, so a movie that assigns it means true.
      this.#useCodepage = true;
      this.#replaceDecoders();
    });
  }

  /** Takes note of a file that the core is about to get. */
  inspect(bytes: Uint8Array, contentType: string | null): void {
    if (signatureOf(bytes) && bytes[3]! < FIRST_UNICODE_VERSION) return this.#noteOldMovie();
    if (!isLegacy(bytes)) return;
    const inXml = codepageOfXml(bytes);
    const declared = inXml ?? codepageOfContentType(contentType);
    const stated = statedCodepage(this.#options.settings, declared);
    this.#downloads.set(bytes.length, {
      codepage: stated ?? this.#codepage,
      stated: this.#isCodepageSet || (stated !== undefined && stated !== WESTERN),
      forced: this.#isCodepageSet || inXml !== undefined,
    });
    this.#replaceDecoders();
  }

  #noteOldMovie(): void {
    if (this.#hasOldMovie) return;
    this.#hasOldMovie = true;
    this.#replaceDecoders();
    if (this.#codepage !== WESTERN) mapOldFontCodes(this.#core, this.#encoding(WESTERN), this.#codepage);
  }

  /** The address of one of the core's encodings. */
  #encoding(name: string): number {
    const core = this.#core;
    const encodings = this.#encodings;
    if (!encodings.has(name)) encodings.set(name, core.withCopy(name, core.get('encodingForLabel')));
    return encodings.get(name)!;
  }

  #downloadAt(address: number, length: number): LegacyDownload | undefined {
    const download = this.#downloads.get(length);
    return download && isLegacy(this.#core.bytes(address, length)) ? download : undefined;
  }

  /** Converts only where the plugin did, or where `forced`: a site may rely on text being read as UTF-8. */
  #mayConvert(download: LegacyDownload | undefined): boolean {
    return this.#useCodepage || this.#hasOldMovie || Boolean(download?.forced);
  }

  /** The code page for bytes that the core is about to decode in `encoding`, if it should use another. */
  #codepageFor(encoding: number, address: number, length: number): string | undefined {
    const download = this.#downloadAt(address, length);
    const isOld = this.#hasOldMovie && encoding === this.#encoding(WESTERN);
    if (download && this.#mayConvert(download)) {
      // For loadVariables the core guesses from the text itself, which is better than a default.
      const isGuessed = this.#useCodepage && encoding !== this.#encoding('utf-8');
      return isGuessed && !download.stated ? undefined : download.codepage;
    }
    if (!isOld || this.#codepage === WESTERN) return undefined;
    const bytes = this.#core.bytes(address, length);
    return bytes.some((byte) => byte >= 0x80) && isValidIn(this.#codepage, bytes)
      ? this.#codepage
      : undefined;
  }

  #replaceDecoders(): void {
    if (this.#decodersReplaced) return;
    this.#decodersReplaced = true;
    const core = this.#core;
    const decode = core.get('decode');

    // The strings in a movie, and what ActionScript 1 and 2 load.
    core.replace('decode', () => (result, encoding, address, length) => {
      const codepage = this.#codepageFor(encoding, address, length);
      decode(result, codepage ? this.#encoding(codepage) : encoding, address, length);
    });

    // The bytes that percent escapes stand for, in loaded variables and in unescape().
    core.replace('decodeUtf8', (decodeUtf8) => (result, address, length) => {
      const bytes = core.bytes(address, length);
      const mayConvert = this.#isCodepageSet || this.#mayConvert(undefined);
      if (!mayConvert || isMostlyUtf8(bytes) || !isValidIn(this.#codepage, bytes))
        return decodeUtf8(result, address, length);
      return core.withCopy(new Uint8Array(StringSize.Decoded), (decoded) => {
        decode(decoded, this.#encoding(this.#codepage), address, length);
        core.bytes(result, StringSize.Plain).set(core.bytes(decoded, StringSize.Plain));
      });
    });

    // What ActionScript 3 loads.
    core.replace('bytesToAvm2String', (convert) => (context, address, length) => {
      const download = this.#downloadAt(address, length);
      if (download && !this.#mayConvert(download)) this.#useCodepage = holdsText(core.bytes(), AVM2_PROPERTY);
      if (!download || !this.#mayConvert(download)) return convert(context, address, length);
      const text = decodeLegacy(core.bytes(address, length), download.codepage);
      return core.withCopy(text, (...utf8) => convert(context, ...utf8));
    });
  }
}
