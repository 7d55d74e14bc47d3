import { pageState } from '../page-state.js';
import type { ProxyMembers } from './as-proxy.js';
import { Bridge } from './bridge.js';
import { type BridgeMovie, FUNCTION_BITS } from './protocol.js';

type InitializationCallback = (this: Bridge, bridge: Bridge) => void;

interface RegistryMembers {
  /** The bridges that are ready, by name. */
  readonly instances: Record<string, Bridge | undefined>;
  readonly idMap: Record<number, Bridge | undefined>;
  /** Runs the callback once the bridge of that name is ready, or at once if it is. */
  addInitializationCallback(name: string, callback: InitializationCallback): void;
  attachBridge(movie: BridgeMovie, name: string): void;
  addRef(object: ProxyMembers): void;
  release(object: ProxyMembers): void;
}

/** `FABridge`. A bridge that is ready is also a member under its name, which is `flash` unless the movie has another. */
export type BridgeRegistry = RegistryMembers & Record<string, Bridge | undefined>;

function createRegistry(): BridgeRegistry {
  const waiting = new Map<string, InitializationCallback[]>();
  let nextId = 0;
  const registry: RegistryMembers = {
    instances: Object.create(null) as RegistryMembers['instances'],
    idMap: {},
    addInitializationCallback(name, callback) {
      const bridge = registry.instances[name];
      // A removed movie has no `getRoot`. The callback then waits for the next bridge of that name.
      if (bridge && 'getRoot' in bridge.target) callback.call(bridge, bridge);
      else waiting.set(name, [...(waiting.get(name) ?? []), callback]);
    },
    attachBridge(movie, name) {
      for (const [id, old] of Object.entries(registry.idMap)) {
        if (!('getRoot' in old!.target)) delete registry.idMap[Number(id)];
      }
      const bridge = new Bridge(movie, name, nextId++);
      registry.instances[name] = registry.idMap[bridge.bridgeID] = bridge;
      if (!reserved.includes(name)) (registry as BridgeRegistry)[name] = bridge;
      const callbacks = waiting.get(name) ?? [];
      waiting.delete(name);
      for (const callback of callbacks) {
        try {
          callback.call(bridge, bridge);
        } catch (error) {
          reportError(error);
        }
      }
    },
    addRef: (object) => object.bridge.addRef(object),
    release: (object) => object.bridge.release(object),
  };
  const reserved = ['__proto__', ...Object.getOwnPropertyNames(registry)];
  return registry as BridgeRegistry;
}

export function bridgeRegistry(): BridgeRegistry {
  return pageState('FABridge', createRegistry);
}

/** The two functions that a Flex movie calls. */
export const BRIDGE_ENTRY_POINTS = {
  // `announceBridge` does the attaching, because this function cannot tell which element is calling.
  FABridge__bridgeInitialized: (): boolean => true,
  FABridge__invokeJSFunction: ([id, ...args]: [number, ...unknown[]]): unknown =>
    bridgeRegistry().idMap[id >> FUNCTION_BITS]?.invokeLocalFunction(id, args),
};
