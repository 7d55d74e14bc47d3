import { foldPath } from '../../runtime/archive/paths.js';

/**
 * The name of each file's export: `ads/a.swf` gives `ads/a.mp4`. Files that would share one, also on a disk that
 * ignores letter case, keep their own ending and then get a number. The names do not depend on what exists already.
 */
export function targetNames(paths: readonly string[], format: string): string[] {
  const stemOf = (path: string): string => path.replace(/\.[^./]*$/, '');
  const uses = new Map<string, number>();
  for (const stem of paths.map((path) => foldPath(stemOf(path)))) uses.set(stem, (uses.get(stem) ?? 0) + 1);
  const taken = new Set<string>();
  return paths.map((path) => {
    const stem = uses.get(foldPath(stemOf(path))) === 1 ? stemOf(path) : path;
    let name = `${stem}.${format}`;
    for (let number = 2; taken.has(foldPath(name)); number++) name = `${stem}-${number}.${format}`;
    taken.add(foldPath(name));
    return name;
  });
}
