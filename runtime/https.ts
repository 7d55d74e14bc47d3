/** An HTTPS page may load nothing over HTTP, and old pages often name their own host that way. */
export function upgradeToHttps(url: string): string {
  // A frame that a script wrote has no address of its own.
  const secure = /^https:/.test(location.protocol === 'about:' ? document.baseURI : location.href);
  return secure ? url.replace(/^http:/i, 'https:') : url;
}
