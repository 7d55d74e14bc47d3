import type { FolderMap } from '../../../runtime/archive/index-format.js';
import { groupBy } from '../archive.js';
import type { Findings } from '../findings.js';
import type { Fit, Matcher } from './matcher.js';
import type { Mention } from './mentions.js';

export const WEB_ROOT = /(^|\/)(public_html|htdocs|httpdocs|wwwroot|www|web_?root)\/$/i;

export interface Choice {
  maps: FolderMap[];
  /** The mentions that several folders fit equally. */
  ties: [Mention, Fit[]][];
}

export function keyOf(map: FolderMap): string {
  return map.join('\n');
}

/** Whether to accept a fit, given how many files the same map finds. A wrong file is worse than none. */
function isConvincing(mention: Mention, fit: Fit, files: number, hasKnownRoot: boolean): boolean {
  const { address, touchesFlash, isOwn } = mention;
  const { matched, dropped, isAbove } = fit;
  const isLong = matched > 1 || dropped === 0;
  if (address.startsWith('*')) return dropped > 1 && (matched > 1 || (isAbove && files > 1));
  if (!isOwn) {
    const isNamedHost = !/^([\d.]+|localhost)[:/]/.test(address);
    return touchesFlash && isNamedHost && isAbove && isLong && (matched > 1 || files > 1);
  }
  if (dropped === 0) return isAbove || touchesFlash;
  if (hasKnownRoot || !isAbove) return isLong && touchesFlash;
  return isLong || touchesFlash || files > 1 || address.includes('/~');
}

/** For each mention, takes the map that finds the most files. Under `roots`, root paths are known to work. */
export function chooseMaps(
  lost: readonly Mention[],
  matcher: Matcher,
  roots: ReadonlySet<string>,
  findings: Findings,
): Choice {
  const fitted = lost.map((mention) => [mention, matcher.fitsOf(mention)] as const);
  const fitsByMap = groupBy(
    fitted.flatMap(([, fits]) => fits),
    ({ map }) => keyOf(map),
  );
  const fileCounts = new Map(
    [...fitsByMap].map(([key, fits]) => [key, new Set(fits.map(({ file }) => file)).size]),
  );
  const filesOf = ({ map }: Fit): number => fileCounts.get(keyOf(map))!;
  const scoreOf = (fit: Fit): number => filesOf(fit) + (WEB_ROOT.test(`${fit.map[2]}/`) ? 0.5 : 0);
  const isRoot = (folder: string): boolean =>
    roots.has(folder) || fitsByMap.has(keyOf([folder, '', folder.slice(0, -1)]));

  const chosen = new Map<string, FolderMap>();
  const ties: Choice['ties'] = [];
  for (const [mention, fits] of fitted) {
    const top = Math.max(...fits.map(scoreOf));
    const [fit, ...equals] = fits.filter((it) => scoreOf(it) === top);
    if (!fit || chosen.has(keyOf(fit.map))) continue;
    const isEnough = isConvincing(mention, fit, filesOf(fit), isRoot(fit.map[0]));
    if (equals.length > 0) {
      const isCertain =
        mention.isOwn && !mention.isInCode && mention.touchesFlash && mention.address[0] !== '*';
      if (isEnough || isCertain) ties.push([mention, [fit, ...equals]]);
    } else if (isEnough) {
      const [, from, folder] = fit.map;
      chosen.set(keyOf(fit.map), fit.map);
      const place = folder ? `${folder}/` : 'the archive’s root';
      const message = `Addresses that begin with ${from.replace('*/', '')}/ are looked for in ${place}, which holds ${fit.file}.`;
      findings.add('info', 'inferred', folder, message);
    }
  }
  // A page with a <base> reaches its own host from anywhere, so a host's only map holds everywhere.
  const maps = [...groupBy(chosen.values(), ([, from]) => from)].flatMap(([from, same]): FolderMap[] =>
    /^[^/]/.test(from) && same.length === 1 ? [['', from, same[0]![2]]] : same,
  );
  return { maps, ties };
}
