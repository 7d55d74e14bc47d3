import { pairsOf } from '../pairs.js';
import { createFlashObject } from '../markup/create-object.js';
import { detach } from '../markup/members.js';
import { watcher } from '../markup/watcher.js';
import { hasPlayerVersion, playerVersion } from '../plugin/version.js';
import { addLoadEvent, createCSS, getQueryParamValue, hideById, whenParsed } from './page.js';
import type { ElementOrId, SwfObject, SwfObjectResult } from './types.js';

let autoHideShow = true;
let encodesFlashVars = false;

const idOf = (target: ElementOrId): string => (typeof target === 'object' ? target?.id : target);

function elementOf(target: ElementOrId): HTMLElement | null {
  return typeof target === 'object' ? target : document.getElementById(target);
}

/** Hides alternative content until the document is parsed, and then runs `decide`. */
function hideUntilReady(id: string, decide: () => void, turn?: 'first'): void {
  const show = autoHideShow && id ? hideById(id) : undefined;
  whenParsed(() => {
    show?.();
    decide();
  }, turn);
}

function makeVisible(element: HTMLElement | null | undefined): void {
  if (autoHideShow && element) element.style.visibility = 'visible';
}

function createSWF(attributes: object, params: object, target: ElementOrId): HTMLElement | undefined {
  const replaced = elementOf(target);
  if (!replaced) return undefined;
  const named = attributes as { id?: string };
  if (named.id === undefined && replaced.id) named.id = replaced.id;
  const given = (options: object, except: string): [string, unknown][] =>
    pairsOf(options).filter(([name, value]) => value != null && name.toLowerCase() !== except);
  const object = createFlashObject(
    given(attributes, 'classid').map(([name, value]) => [/^styleclass$/i.test(name) ? 'class' : name, value]),
    given(params, 'movie'),
  );
  const page = watcher();
  replaced.replaceWith(object);
  page.adopt(object);
  return object;
}

function getObjectById(id: ElementOrId): HTMLElement | null {
  const element = elementOf(id);
  if (element?.localName !== 'object') return null;
  return watcher().adopt(element) ? element : element.querySelector('object');
}

function withFlashVars(params: unknown, flashVars: unknown): object {
  const all: Record<string, unknown> = Object.fromEntries(pairsOf(params));
  const encode = encodesFlashVars ? encodeURIComponent : String;
  const pairs = pairsOf(flashVars).map(([name, value]) => `${encode(name)}=${encode(value as string)}`);
  if (pairs.length > 0)
    all.flashvars = (all.flashvars === undefined ? pairs : [all.flashvars as string, ...pairs]).join('&');
  return all;
}

/** Does what a browser without the right plugin did with static markup. */
function replaceWithAlternative(object: HTMLElement): void {
  const alternative = document.createElement('div');
  const content = [...(object.querySelector('object') ?? object).childNodes];
  alternative.append(
    ...content.filter(({ nodeName }) => !/^(param|embed|#comment|afterflash-movie)$/i.test(nodeName)),
  );
  object.replaceWith(alternative);
}

const embedSWF: SwfObject['embedSWF'] = (
  url,
  target,
  width,
  height,
  version,
  _xi,
  flashVars,
  params,
  attributes,
  callback,
) => {
  const id = idOf(target);
  const result: SwfObjectResult = { success: false, id };
  if (!(url && target && width && height && version)) {
    if (callback) callback(result);
    return;
  }
  hideUntilReady(id, () => {
    if (hasPlayerVersion(version)) {
      const all = { ...Object.fromEntries(pairsOf(attributes)), data: url, width, height };
      result.success = true;
      result.ref = createSWF(all, withFlashVars(params, flashVars), target);
      if (result.ref?.id === id) makeVisible(result.ref);
    } else makeVisible(elementOf(target));
    if (callback) callback(result);
  });
};

const registerObject: SwfObject['registerObject'] = (id, version, _xi, callback) => {
  if (!(id && version)) {
    if (callback) callback({ success: false, id });
    return;
  }
  const decide = (): void => {
    const object = elementOf(id);
    if (!object) return;
    const success = hasPlayerVersion(version);
    if (success) makeVisible(object);
    else replaceWithAlternative(object);
    const result = success ? { success, id, ref: getObjectById(id) as HTMLElement } : { success, id };
    if (callback) callback(result);
  };
  hideUntilReady(id, decide, 'first');
};

const platformIs = (pattern: RegExp): boolean => pattern.test(navigator.platform || navigator.userAgent);

/** swfobject 2.0 to 2.3. Express Install is accepted everywhere, and never starts. */
export const swfobject: SwfObject = {
  registerObject,
  getObjectById: getObjectById as SwfObject['getObjectById'],
  embedSWF,
  switchOffAutoHideShow() {
    autoHideShow = false;
  },
  enableUriEncoding(enabled = true) {
    encodesFlashVars = enabled;
  },
  // Getters keep the import free of the DOM, and follow the flashVersion setting.
  ua: {
    w3: true,
    get pv() {
      return playerVersion();
    },
    // Pages that forced a version assign to it.
    set pv(_ignored) {},
    get wk() {
      return Number(/webkit\/(\d+(\.\d+)?)/i.exec(navigator.userAgent)?.[1]) || false;
    },
    ie: false,
    get win() {
      return platformIs(/win/i);
    },
    get mac() {
      return platformIs(/mac/i);
    },
  },
  getFlashPlayerVersion() {
    const [major, minor, release] = playerVersion();
    return { major, minor, release };
  },
  hasFlashPlayerVersion: hasPlayerVersion,
  createSWF: createSWF as SwfObject['createSWF'],
  showExpressInstall() {},
  removeSWF(target) {
    const element = elementOf(target);
    if (element?.localName !== 'object') return;
    detach(element);
    watcher().adopt();
  },
  createCSS,
  addDomLoadEvent: (callback) => whenParsed(callback),
  addLoadEvent,
  getQueryParamValue,
  expressInstallCallback() {},
  version: '2.3',
};
