import { callThroughHandle } from './handles.js';
import { argumentsToXml, arrayToXml, escapeXml, invokeXml, objectToXml, toXml } from './xml/write.js';

type Instance = Record<string, unknown>;

/** The functions that Flash Player wrote into the page, and that old libraries call to skip its slow callback stubs. */
export const FLASH_HELPERS = {
  __flash__toXML: toXml,
  __flash__arrayToXML: arrayToXml,
  __flash__objectToXML: objectToXml,
  __flash__argumentsToXML: argumentsToXml,
  __flash__escapeXML: escapeXml,
  __flash__request: (...args: [name: string, ...unknown[]]): string =>
    invokeXml(args[0], 'javascript', args, 1),
  /** Pages call it to bring back a callback that Internet Explorer lost. */
  __flash__addCallback(instance: Instance, name: string): void {
    instance[name] ??= (...args: unknown[]): unknown => callThroughHandle(instance, name, args);
  },
  __flash__removeCallback(instance: Instance | null, name: string): void {
    if (instance) instance[name] = null;
  },
};
