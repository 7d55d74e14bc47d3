type Method = (...args: unknown[]) => unknown;

/** Replaces a method of the browser. `around` gets the call ready to make. A missing method stays missing. */
export function wrapMethod<Self extends object>(
  owner: Self | undefined,
  name: string,
  around: (call: () => unknown, self: Self, args: unknown[]) => unknown,
): void {
  const methods = owner as Record<string, Method> | undefined;
  const original = methods?.[name];
  if (!original) return;
  methods[name] = function (this: Self, ...args) {
    return around(() => original.apply(this, args), this, args);
  };
}

/** Calls `listener` after a property of one of the browser's classes has been set. */
export function afterSetting<Self extends object>(
  prototype: Self,
  name: string,
  listener: (self: Self) => void,
): void {
  const original = Object.getOwnPropertyDescriptor(prototype, name)!;
  Object.defineProperty(prototype, name, {
    ...original,
    set(this: Self, value: unknown) {
      original.set!.call(this, value);
      listener(this);
    },
  });
}
