/** A timeline's path. A missing one means the main timeline. */
export function targetPath(target: string): string {
  return target.trim().replace(/(.)\/$/, '$1') || '/';
}

/** A variable's path in the form that a script would use: a bare name is on the main timeline. */
export function variablePath(path: string): string {
  if (path.startsWith(':')) return `/${path}`;
  if (/[:.]/.test(path)) return path;
  const slash = path.lastIndexOf('/');
  return `${slash > 0 ? path.slice(0, slash) : '/'}:${path.slice(slash + 1)}`;
}
