import { FLASH_TYPE, playerVersion } from './version.js';

const PLUGIN_NAME = 'Shockwave Flash';

/** An object that imitates one of the browser's own: `members` hide the accessors of `prototype`. */
function imitate<T extends object>(prototype: T, members: object): T {
  return Object.create(prototype, Object.getOwnPropertyDescriptors(members)) as T;
}

/** Makes `list` answer by index and by name, like `navigator.plugins`. */
function fill<T extends object>(list: T, items: object[], nameKey: string): T {
  const entries = list as Record<string | number, unknown>;
  const hide = (key: PropertyKey, value: unknown): T =>
    Object.defineProperty(list, key, { value, configurable: true });
  items.forEach((item, index) => {
    entries[index] = item;
    hide((item as Record<string, string>)[nameKey] ?? '', item);
  });
  const find = (key: string | number): unknown => entries[key] ?? null;
  hide('length', items.length);
  hide(Symbol.iterator, () => items.values());
  hide('item', find);
  hide('namedItem', find);
  return hide('refresh', () => undefined);
}

/** Lists Flash among a window's plugins, where every detection script looked for it. It replaces another Ruffle's. */
export function announcePlugin(navigator: Navigator): void {
  const { plugins, mimeTypes } = navigator;
  const otherPlugins = [...plugins].filter(({ name }) => name !== PLUGIN_NAME);
  const otherTypes = [...mimeTypes].filter(({ enabledPlugin }) => enabledPlugin?.name !== PLUGIN_NAME);
  // An old page may have a Plugin or MimeType of its own.
  const prototypeOf = (sample: object | undefined): object => Object.getPrototypeOf(sample ?? {}) as object;
  const plugin = imitate(prototypeOf(otherPlugins[0]), {
    name: PLUGIN_NAME,
    filename: 'NPSWF32.dll',
    get version() {
      return `${playerVersion().join('.')}.0`;
    },
    get description() {
      const [major, minor, release] = playerVersion();
      return `${PLUGIN_NAME} ${major}.${minor} r${release}`;
    },
  });
  const types = [
    { type: FLASH_TYPE, suffixes: 'swf', description: PLUGIN_NAME },
    { type: 'application/futuresplash', suffixes: 'spl', description: 'FutureSplash Player' },
  ].map((type) => imitate(prototypeOf(otherTypes[0]), { ...type, enabledPlugin: plugin }));
  fill(plugin, types, 'type');
  const lists = {
    plugins: fill(imitate(prototypeOf(plugins), {}), [...otherPlugins, plugin], 'name'),
    mimeTypes: fill(imitate(prototypeOf(mimeTypes), {}), [...otherTypes, ...types], 'type'),
  };
  // This fails quietly after an older Ruffle, whose lists cannot be replaced and name Flash already.
  for (const [name, value] of Object.entries(lists))
    Reflect.defineProperty(navigator, name, { value, configurable: true });
}
