import { type ASProxy, isProxy, type ProxyMembers, proxyPrototype } from './as-proxy.js';
import {
  type BridgeMovie,
  ERROR_PREFIX,
  FUNCTION_BITS,
  type Packet,
  TYPE_ANONYMOUS,
  TYPE_ASFUNCTION,
  TYPE_ASINSTANCE,
  TYPE_JSFUNCTION,
} from './protocol.js';

type PageFunction = (...args: unknown[]) => unknown;

/** The page's end of one Flex movie's bridge. */
export class Bridge {
  readonly #prototypes = new Map<string, object>();
  /** Weak, because the movie releases an event without telling the page. */
  readonly #proxies = new Map<number, WeakRef<ASProxy>>();
  readonly #forgetter = new FinalizationRegistry<number>((id) => {
    if (!this.#proxies.get(id)?.deref()) this.#proxies.delete(id);
  });
  readonly #functions = new Map<number, PageFunction>();
  readonly #functionIds = new Map<unknown, number>();

  constructor(
    /** The movie's element. */
    readonly target: BridgeMovie,
    readonly name: string,
    readonly bridgeID: number,
  ) {}

  /** The movie's application object. */
  root<Class = unknown>(): ASProxy<Class> {
    return this.deserialize(this.target.getRoot()) as ASProxy<Class>;
  }

  /** An instance of a class, such as `flash.display.Sprite`, made without arguments. It lives until it is released. */
  create<Class = unknown>(className: string): ASProxy<Class> {
    return this.deserialize(this.target.create(className)) as ASProxy<Class>;
  }

  addRef(object: ProxyMembers): void {
    this.target.incRef(object.fb_instance_id);
  }

  release(object: ProxyMembers): void {
    this.target.releaseRef(object.fb_instance_id);
  }

  /** Frees an object whatever its count, and says whether it was still held. */
  releaseNamedASObject(object: ProxyMembers): boolean {
    return isProxy(object) && this.target.releaseNamedASObject(object.fb_instance_id);
  }

  releaseASObjects(): void {
    this.target.releaseASObjects();
  }

  /** Runs a function that the page has passed to the movie. */
  invokeLocalFunction(id: number, args: unknown[]): unknown {
    return this.serialize(this.#functions.get(id)?.(...(this.deserialize(args) as unknown[])));
  }

  serialize(value: unknown): unknown {
    if (Array.isArray(value)) return value.map((item) => this.serialize(item));
    if (typeof value === 'function')
      return { type: TYPE_JSFUNCTION, value: this.#idOf(value as PageFunction) };
    if (typeof value !== 'object' || value === null) return value;
    if (!isProxy(value)) return { type: TYPE_ANONYMOUS, value };
    if (value.bridge !== this) throw new TypeError(`This object does not belong to the bridge ${this.name}.`);
    return { type: TYPE_ASINSTANCE, value: value.fb_instance_id };
  }

  deserialize(packed: unknown): unknown {
    if (typeof packed === 'string' && packed.startsWith(ERROR_PREFIX)) {
      throw new Error(packed.replace(/^.*?\|\|/, ''));
    }
    if (Array.isArray(packed)) return packed.map((item) => this.deserialize(item));
    if (typeof packed !== 'object' || packed === null) return packed;

    const { type, value, newTypes = [], newRefs } = packed as Packet;
    for (const description of newTypes)
      this.#prototypes.set(description.name, proxyPrototype(this, description));
    const id = value as number;
    if (type === TYPE_ASINSTANCE) return this.#proxyOf(id, newRefs?.[id] ?? 'Object');
    if (type !== TYPE_ASFUNCTION) return value;
    return (...args: unknown[]) => this.deserialize(this.target.invokeASFunction(id, this.serialize(args)));
  }

  /** The same function always has the same id, so that removeEventListener finds it. */
  #idOf(pageFunction: PageFunction): number {
    const id = this.#functionIds.get(pageFunction) ?? (this.bridgeID << FUNCTION_BITS) + this.#functions.size;
    if (id >> FUNCTION_BITS !== this.bridgeID)
      throw new RangeError('A bridge holds at most 65,536 functions.');
    this.#functionIds.set(pageFunction, id);
    this.#functions.set(id, pageFunction);
    return id;
  }

  #proxyOf(id: number, name: string): ASProxy {
    let proxy = this.#proxies.get(id)?.deref();
    if (!proxy) {
      // The movie cannot describe a private class. Its proxy still has get, set and call.
      const prototype =
        this.#prototypes.get(name) ?? proxyPrototype(this, { name, accessors: [], methods: [] });
      proxy = Object.assign(Object.create(prototype) as ASProxy, { fb_instance_id: id });
      this.#proxies.set(id, new WeakRef(proxy));
      this.#forgetter.register(proxy, id);
    }
    return proxy;
  }
}
