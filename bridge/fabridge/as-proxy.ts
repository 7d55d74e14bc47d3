import type { Bridge } from './bridge.js';
import type { TypeDescription } from './protocol.js';

/** A registered symbol, because `instanceof` fails between two copies of this module. */
const PROXY = Symbol.for('afterflash.ASProxy');

/** What every proxy has. A class's own `addRef` or `release` takes the place of ours, as in Adobe's script. */
export interface ProxyMembers {
  readonly bridge: Bridge;
  readonly typeName: string;
  readonly fb_instance_id: number;
  get(property: string): unknown;
  set(property: string, value: unknown): void;
  call(method: string, args?: readonly unknown[]): unknown;
  /** Keeps the object beyond the listener that received it. */
  addRef(): void;
  release(): void;
}

/** A property `width` of the class as the proxy's `getWidth()` and `setWidth()`. */
type Accessors<Class> = {
  [
    Name in keyof Class & string as Class[Name] extends (...args: never[]) => unknown
      ? never
      : `get${Capitalize<Name>}`
  ]: () => Class[Name];
} & {
  [
    Name in keyof Class & string as Class[Name] extends (...args: never[]) => unknown
      ? never
      : `set${Capitalize<Name>}`
  ]: (value: Class[Name]) => void;
};

type Methods<Class> = {
  [Name in keyof Class as Class[Name] extends (...args: never[]) => unknown ? Name : never]: Class[Name];
};

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only the movie knows an undescribed class.
type AnyMembers = Record<string, any>;

/** An object inside a movie. Describe its ActionScript class in the type argument to have its members typed. */
export type ASProxy<Class = unknown> = ProxyMembers &
  (unknown extends Class ? AnyMembers : Accessors<Class> & Methods<Class>);

const RESERVED = ['toString', 'get', 'set', 'call'];

export function isProxy(value: unknown): value is ASProxy {
  return typeof value === 'object' && value !== null && PROXY in value;
}

/** The prototype of one class's proxies. */
export function proxyPrototype(bridge: Bridge, { name, accessors, methods }: TypeDescription): object {
  const base: ThisType<ProxyMembers> & Omit<ProxyMembers, 'fb_instance_id'> = {
    bridge,
    typeName: name,
    get(property) {
      return bridge.deserialize(bridge.target.getPropFromAS(this.fb_instance_id, property));
    },
    set(property, value) {
      bridge.deserialize(bridge.target.setPropInAS(this.fb_instance_id, property, bridge.serialize(value)));
    },
    call(method, args = []) {
      return bridge.deserialize(
        bridge.target.invokeASMethod(this.fb_instance_id, method, bridge.serialize(args)),
      );
    },
    addRef() {
      bridge.addRef(this);
    },
    release() {
      bridge.release(this);
    },
  };
  const members: Record<string, (this: ProxyMembers, ...args: unknown[]) => unknown> = {};
  for (const property of accessors) {
    const suffix = property.replace(/^[a-z]/, (letter) => letter.toUpperCase());
    members[`get${suffix}`] = function () {
      return this.get(property);
    };
    members[`set${suffix}`] = function (value) {
      this.set(property, value);
    };
  }
  for (const method of methods) {
    if (RESERVED.includes(method)) continue;
    members[method] = function (...args) {
      return this.call(method, args);
    };
  }
  return { ...base, ...members, [PROXY]: true };
}
