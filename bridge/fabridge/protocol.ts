/** The `type` of a packed value. Primitives and arrays are not packed. */
export const TYPE_ASINSTANCE = 1;
export const TYPE_ASFUNCTION = 2;
export const TYPE_JSFUNCTION = 3;
export const TYPE_ANONYMOUS = 4;

/** A result that begins so is the message of an exception. */
export const ERROR_PREFIX = '__FLASHERROR';

/** A JavaScript function's id holds its bridge's number above these bits. */
export const FUNCTION_BITS = 16;

export interface TypeDescription {
  name: string;
  methods: string[];
  accessors: string[];
}

export interface Packet {
  type: number;
  value: unknown;
  /** The classes that the movie has not described before. */
  newTypes?: TypeDescription[];
  /** Class names by object id. */
  newRefs?: Record<string, string>;
}

/** The ExternalInterface callbacks of a movie that holds Flex's FABridge class. */
export interface BridgeMovie {
  getRoot(): unknown;
  create(className: string): unknown;
  getPropFromAS(id: number, name: string): unknown;
  setPropInAS(id: number, name: string, value: unknown): unknown;
  invokeASMethod(id: number, name: string, args: unknown): unknown;
  invokeASFunction(id: number, args: unknown): unknown;
  incRef(id: number): void;
  releaseRef(id: number): void;
  releaseNamedASObject(id: number): boolean;
  releaseASObjects(): void;
}
