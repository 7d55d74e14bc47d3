// A static host ignores query strings, but crawlers save one file for each. These find the right one.
import type { Alias } from './index-format.js';
import { decodePath } from './paths.js';

/**
 * wget keeps the query in the file's name, after `?`, or after `@` on Windows.
 * https://www.gnu.org/software/wget/manual/html_node/Download-Options.html
 */
const QUERY_MARK =
  /\?|@(?=\w+=)|(?<=\.(?:swf|flv|xml|txt|js|css|s?html?|php|aspx?|jsp|cfm|cgi|jpe?g|png|gif|mp[34]))@/i;

/** Movies defeat caches with a random number or the time, which differs from the one that the crawler saw. */
const CACHE_BUSTER = /^(_|rnd|rand|random|ord|no_?cache|cache_?(bust|kill)(er)?)=|(^|=)(0\.\d{6,}|1\d{12})$/i;

/** The path and query that a crawler's file name stands for, if it holds a query. */
export function splitSavedName(saved: string): { path: string; query: string } | undefined {
  const nameStart = saved.lastIndexOf('/') + 1;
  const mark = nameStart + saved.slice(nameStart).search(QUERY_MARK);
  return mark > nameStart ? { path: saved.slice(0, mark), query: saved.slice(mark + 1) } : undefined;
}

/** What a request may ask for, best first. wget's converted links spell a query as part of the name. */
export function readingsOf(path: string, search: string): { path: string; search: string }[] {
  const split = splitSavedName(path);
  return [
    { path: path.replace(/(^|\/)$/, '$1index.html'), search },
    ...(split ? [{ path: split.path, search: `?${split.query.replace(/#/g, '%23')}` }] : []),
  ];
}

/** Sorts a query's parameters, and drops cache busters and the extension that `wget -E` adds. */
function normalisedQuery(query: string): string {
  return query
    .replace(/\.(html|css)$/, '')
    .split('&')
    .filter((parameter) => parameter && !CACHE_BUSTER.test(parameter))
    .sort()
    .join('&');
}

/** The file that answers a query, given the file that has the path and the aliases that have it. */
export function chooseFile(
  named: string | undefined,
  aliases: readonly Alias[],
  search: string,
): string | undefined {
  const query = decodePath(search.slice(1));
  if (aliases.length === 0 || (named && !query)) return named;
  const withQuery = (wanted: string): string | undefined => aliases.find((alias) => alias[1] === wanted)?.[2];
  const normalised = normalisedQuery(query);
  return (
    withQuery(query) ??
    aliases.find((alias) => normalisedQuery(alias[1]) === normalised)?.[2] ??
    named ??
    withQuery('')
  );
}
