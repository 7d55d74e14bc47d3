import { FLASH_TYPE } from '../plugin/version.js';
import { hideVideoSiteUrl } from './video-site-url.js';

type Pairs = Iterable<readonly [name: string, value: unknown]>;

/** The markup that every script API and module writes for a movie. */
export function createFlashObject(attributes: Pairs, params: Pairs): HTMLObjectElement {
  const object = document.createElement('object');
  object.type = FLASH_TYPE;
  for (const [name, value] of attributes) {
    // A Content Security Policy may refuse the attribute, but not the property.
    if (name === 'style') object.style.cssText = String(value);
    else object.setAttribute(name, String(value));
  }
  for (const [name, value] of params) {
    const param = object.appendChild(document.createElement('param'));
    param.setAttribute('name', name);
    param.setAttribute('value', String(value));
  }
  hideVideoSiteUrl(object);
  return object;
}
