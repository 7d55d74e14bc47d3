// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/web/src/builder.rs
import type { RuffleBuilder } from 'ruffle-bindings';
import type { PlayerOptions } from './player-types.js';

/** The plugin's own limit for one script. */
export const SCRIPT_TIMEOUT_SECONDS = 15;

/** Ruffle has no automatic qualities. On today's machines both would settle on high. */
const QUALITIES = ['low', 'medium', 'high', 'best'];

export function configureCore(builder: RuffleBuilder, options: PlayerOptions): void {
  const { stage = {} } = options;
  const { flashVersion, renderer } = options.settings;
  // `auto` is WebGL: the canvas renderer draws some gradients, masks and bitmap fills wrongly, and leaves seams between
  // fills that touch. Where WebGL is missing, the core falls back by itself.
  builder.setPreferredRenderer(renderer === 'canvas' ? 'canvas' : 'wgpu-webgl');
  builder.setBaseUrl(options.base);
  builder.setWmode(stage.wmode ?? 'window');
  builder.setScale(stage.scale ?? 'showall');
  builder.setStageAlign(stage.salign ?? '');
  builder.setQuality(QUALITIES.find((quality) => quality === stage.quality) ?? 'high');
  builder.setBackgroundColor(stage.bgcolor ? parseInt(stage.bgcolor.slice(1), 16) : undefined);
  // `MainTimeline` needs the core's built-in items even with `menu=false`. `MovieMenu` leaves them out then.
  builder.setShowMenu(true);
  builder.setAllowFullscreen(stage.allowFullScreen ?? false);
  builder.setLetterbox('fullscreen');
  builder.setScrollingBehavior('smart');
  // The core has one switch for calls and navigation, and our own scripts need calls. So `createNavigation`,
  // `createMovieFetch` and the script host enforce allowScriptAccess and allowNetworking instead.
  builder.setAllowScriptAccess(Boolean(options.scriptHost ?? options.trusted));
  builder.setAllowNetworking('all');
  builder.setOpenUrlMode('allow');
  // We upgrade each download ourselves, so that an archive's movies still see their old addresses.
  builder.setUpgradeToHttps(false);
  builder.setPlayerVersion(Math.min(parseInt(flashVersion), 255));
  builder.setCompatibilityRules(true);
  builder.setMaxExecutionDuration(SCRIPT_TIMEOUT_SECONDS);
  // `TabStops` needs the info log, which is the only report of where the focus is inside the movie.
  builder.setLogLevel('info');
  builder.setVolume(1);
}
