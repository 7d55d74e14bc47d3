// SWFObject 1.4 and 1.5, which were called FlashObject before. Pages extend these through their prototypes and
// call them with `apply`, so they are functions and not classes.
import { watcher } from '../markup/watcher.js';
import { FLASH_TYPE, isAtLeast, playerVersion, type Version } from '../plugin/version.js';
import { embedMarkup, pairsOf, queryValue } from '../pairs.js';

type Bag = Record<string, unknown>;

interface VersionObject {
  major: number;
  minor: number;
  rev: number;
  versionIsValid(required?: VersionObject): boolean;
}

const partsOf = ({ major, minor, rev }: VersionObject): Version => [major, minor, rev];

function PlayerVersion(this: VersionObject, parts: (string | number)[]): void {
  [this.major, this.minor, this.rev] = [0, 1, 2].map((index) => parseInt(`${parts[index]}`) || 0) as Version;
}

(PlayerVersion.prototype as VersionObject).versionIsValid = function (required) {
  return !required || isAtLeast(partsOf(this), partsOf(required));
};

const versionObject = (parts: (string | number)[]): VersionObject =>
  new (PlayerVersion as unknown as new (parts: unknown) => VersionObject)(parts);

function getRequestParameter(name?: string): string {
  const query = location.search || location.hash;
  return name == null ? query : queryValue(query.slice(1), name);
}

interface Fields {
  attributes: Bag;
  params: Bag;
  variables: Bag;
  skipDetect: string;
  installedVer: VersionObject;
}

type Instance = Fields & typeof methods;

const methods = {
  useExpressInstall(this: Fields): void {
    this.attributes.useExpressInstall = true;
  },
  setAttribute(this: Fields, name: string, value: unknown): void {
    this.attributes[name] = value;
  },
  getAttribute(this: Fields, name: string): unknown {
    return this.attributes[name];
  },
  addParam(this: Fields, name: string, value: unknown): void {
    this.params[name] = value;
  },
  getParams(this: Fields): Bag {
    return this.params;
  },
  addVariable(this: Fields, name: string, value: unknown): void {
    this.variables[name] = value;
  },
  getVariable(this: Fields, name: string): unknown {
    return this.variables[name];
  },
  getVariables(this: Fields): Bag {
    return this.variables;
  },
  getVariablePairs(this: Fields): string[] {
    return pairsOf(this.variables).map(([name, value]) => `${name}=${String(value)}`);
  },
  getSWFHTML(this: Fields): string {
    const { swf, width, height, style, id } = this.attributes;
    const flashvars = (this as Instance).getVariablePairs().join('&') || undefined;
    const own = pairsOf({ type: FLASH_TYPE, src: swf, width, height, style, id, name: id });
    const attributes = [...own, ...pairsOf(this.params), ...pairsOf({ flashvars })];
    return embedMarkup(attributes.filter(([, value]) => value !== undefined));
  },
  write(this: Fields, target: string | Element): boolean {
    const { version, redirectUrl } = this.attributes;
    if (!this.skipDetect && !this.installedVer.versionIsValid(version as VersionObject)) {
      if (redirectUrl) location.replace(redirectUrl as string);
      return false;
    }
    const container = typeof target === 'string' ? document.getElementById(target) : target;
    if (!container) throw new TypeError(`SWFObject.write: the page has no element "${target as string}".`);
    container.innerHTML = (this as Instance).getSWFHTML();
    watcher().adopt();
    return true;
  },
};

function SWFObject(this: Instance, ...args: (string | number | boolean | null | undefined)[]): void {
  // Up to 1.4, a Boolean for Express Install came before the quality.
  const useExpressInstall = /^(true|false)$/.test(`${args[6]}`) && args.splice(6, 1)[0];
  const [swf, id, width, height, version, bgcolor, quality, xiRedirectUrl, redirectUrl, detectKey] = args;
  this.skipDetect = getRequestParameter(`${detectKey || 'detectflash'}`);
  this.installedVer = versionObject(playerVersion());
  this.variables = {};
  this.params = { ...(bgcolor && { bgcolor }), quality: quality || 'high' };
  this.attributes = {
    ...Object.fromEntries(pairsOf({ swf, id, width, height }).filter(([, value]) => value)),
    version: version ? versionObject(`${version}`.split('.')) : undefined,
    useExpressInstall,
    xiRedirectUrl,
    redirectUrl: redirectUrl || '',
  };
}

SWFObject.prototype = methods;

export const swfObject1Globals = {
  SWFObject,
  FlashObject: SWFObject,
  getQueryParamValue: getRequestParameter,
  deconcept: {
    SWFObject,
    PlayerVersion,
    SWFObjectUtil: { getPlayerVersion: () => versionObject(playerVersion()), cleanupSWFs() {} },
    util: { getRequestParameter },
  },
};
