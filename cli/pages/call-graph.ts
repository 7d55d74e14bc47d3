/** Which of the `function name() {}` at the top of a script call which. It is fed the script's tokens in order. */
export class CallGraph {
  /** The function that holds the last token. */
  current: string | undefined;
  #depth = 0;
  /** By identifier: the functions that mention it. Undefined stands for the code outside them. */
  readonly #callers = new Map<string, Set<string | undefined>>();

  see(token: string, isIdentifier: boolean, previous: string | undefined): void {
    if (token === '{') this.#depth++;
    else if (token === '}' && --this.#depth === 0) this.current = undefined;
    else if (isIdentifier && this.#depth === 0 && previous === 'function') this.current = token;
    else if (isIdentifier)
      this.#callers.set(token, (this.#callers.get(token) ?? new Set()).add(this.current));
  }

  /** `name` and the functions that lead to it, or undefined if merely loading the script may run it. */
  waysInto(name: string | undefined): string[] | undefined {
    const ways = new Set([name]);
    for (const way of ways) {
      if (way === undefined) return undefined;
      for (const caller of this.#callers.get(way) ?? []) ways.add(caller);
    }
    return [...ways] as string[];
  }
}
