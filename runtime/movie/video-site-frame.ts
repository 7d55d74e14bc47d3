/** Fills the container with a video site's own player, until the signal aborts. */
export function showVideoSiteFrame(container: HTMLElement, player: string, signal: AbortSignal): void {
  const frame = Object.assign(document.createElement('iframe'), {
    src: player,
    title: 'Video',
    allow: 'autoplay; fullscreen; encrypted-media; picture-in-picture',
    // YouTube refuses to play without a referrer.
    referrerPolicy: 'strict-origin-when-cross-origin',
  });
  container.appendChild(frame);
  signal.addEventListener('abort', () => frame.remove());
}
