// Video sites handed out the addresses of Flash players, which they no longer serve.

/** The site, and the rest of the address. A web archive may have put its own address in front. */
const OLD_PLAYER =
  /^(?:[^?#]*https?:)?\/\/(?:[\w-]+\.)*(youtube(?:-nocookie|\.googleapis)?(?=\.com\/+[vep]\/)|vimeo(?=\.com\/+moogaloop)|dailymotion(?=\.com\/+swf\/))\.com\/+(?:(\w+)\/(?:video\/)?([\w-]+))?[^?&#]*([^#]*)/i;

/** The page of today's player for an old YouTube, Vimeo or Dailymotion address, and undefined for any other. */
export function videoSitePlayer(url: string, flashVars = ''): string | undefined {
  const [, site, kind, id, rest] = OLD_PLAYER.exec(url) ?? [];
  if (!site) return undefined;
  // The query often starts with & instead of ?.
  const query = new URLSearchParams(`${rest}&${flashVars}`.replace(/\?|amp;/g, '&'));
  let player: string | null | undefined;
  if (/^v/i.test(site)) {
    const clip = query.get('clip_id');
    player = clip && `player.vimeo.com/video/${parseInt(clip, 10)}`;
  } else if (!id) return undefined;
  else if (/^d/i.test(site)) player = `www.dailymotion.com/embed/video/${id.split('_')[0]}`;
  else {
    if (kind === 'p') query.set('list', id.replace(/^(PL)?/, 'PL'));
    // Today's player repeats only playlists.
    else if (query.get('loop') === '1' && !query.has('playlist')) query.set('playlist', id);
    const host = site.includes('-') ? 'youtube-nocookie' : 'youtube';
    player = `www.${host}.com/embed/${kind === 'p' ? 'videoseries' : id}`;
  }
  return player ? `https://${player}?${query}`.replace(/\?$/, '') : undefined;
}
