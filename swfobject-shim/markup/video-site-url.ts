import { MOVED_SOURCE } from '../../runtime/markup/params.js';
import { videoSitePlayer } from '../../runtime/markup/video-sites.js';

/** Chromium and Firefox open some video sites by themselves, even from a hidden element. The video would play twice. */
export function hideVideoSiteUrl(element: HTMLElement): void {
  const name = element.localName === 'embed' ? 'src' : 'data';
  const url = element.getAttribute(name)?.trim();
  // Vimeo's clip may be named in flashVars.
  if (!url || !videoSitePlayer(url, 'clip_id=0')) return;
  element.setAttribute(MOVED_SOURCE, url);
  element.removeAttribute(name);
  // Chromium has taken the element for a frame, until its type changes and it enters the document again.
  element.setAttribute('type', '');
  element.parentNode?.insertBefore(element, element.nextSibling);
}
