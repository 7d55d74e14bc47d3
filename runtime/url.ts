/** The URL, or undefined if the text is none. `URL.canParse` and `URL.parse` are too new for browsers that we support. */
export function parseUrl(text: string, base?: string | URL): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}
