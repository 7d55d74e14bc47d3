/** The page, as a running movie sees it. */
export interface ScriptHost {
  /** `ExternalInterface.objectID`. */
  objectId(): string | undefined;
  /** `ExternalInterface.call`. Must not throw, and must return plain, acyclic data. */
  call(name: string, args: unknown[]): unknown;
  /** `ExternalInterface.addCallback`. */
  callbackAdded(name: string): void;
  fsCommand(command: string, args: string): void;
}
