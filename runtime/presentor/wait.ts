/** Resolves when `work` does, or after `seconds` if that is sooner. */
export function waitAtMost(seconds: number, work: Promise<unknown>): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, seconds * 1000);
    work.then(() => resolve(), reject).finally(() => clearTimeout(timer));
  });
}
