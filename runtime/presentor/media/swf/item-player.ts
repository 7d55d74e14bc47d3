import type { ScriptHost } from '../../../../bridge/script-host.js';
import type { Player, PlayerOptions } from '../../../emulator/player-types.js';
import { mayScriptPage } from '../../../script-access.js';
import type { Settings } from '../../../settings.js';
import { isSafeLink } from '../../document/values.js';
import type { ContentContext } from '../../context/item-content.js';

/** Where, and for how long, a movie runs. */
export interface Placement extends Pick<PlayerOptions, 'container'> {
  /** Default: the banner's setting. */
  renderer?: Settings['renderer'];
  signal: AbortSignal;
  /** The stage, which the container covers. */
  width: number;
  height: number;
  /** Set for a trial run, which opens no links and reports no diagnostics. */
  unseen?: boolean;
  onCrash: (error: Error) => void;
}

/** A movie that is loaded, and has run none of its scripts. */
export interface ItemMovie {
  player: Player;
  frameRate: number;
  /** Runs up to the first frame of the item's content. */
  begin(): Promise<void>;
  /** Moves the content within the stage. The original engine does that by itself. */
  place?(matrix: DOMMatrixReadOnly): void;
}

export type Launch = (placement: Placement) => Promise<ItemMovie>;

/** The script host for host.swf and video.swf. A child movie can call it too, so it never calls the page. */
export function helperHost(call: ScriptHost['call']): ScriptHost {
  return { call, objectId: () => undefined, callbackAdded: () => undefined, fsCommand: () => undefined };
}

/** Starts a paused, transparent player with the banner's settings and permissions. It opens no `javascript:` URL. */
export async function startItemPlayer(
  context: ContentContext,
  { container, signal, renderer = context.settings.renderer, unseen, onCrash }: Placement,
  options: Omit<PlayerOptions, 'container' | 'report' | 'settings'>,
): Promise<Player> {
  const { allowScriptAccess = 'samedomain', allowNetworking = 'all' } = context.permissions ?? {};
  const { startPlayer } = await import('../../../emulator/player.js');
  return startPlayer({
    ...options,
    container,
    signal,
    settings: { ...context.settings, renderer, pauseOutOfView: false },
    base: context.urls('.')[0],
    stage: { wmode: 'transparent', menu: false, ...options.stage },
    trusted: mayScriptPage(allowScriptAccess, options.url),
    networking: allowNetworking,
    allowsUrl: (url) => !unseen && isSafeLink(url),
    insideBanner: true,
    paused: true,
    report(diagnostic) {
      // Ruffle's messages about its stubs would mostly concern host.swf and video.swf.
      const remark = diagnostic.code === 'emulator-log' && diagnostic.severity === 'info';
      if (!unseen && !remark) context.report(diagnostic);
    },
    onCrash: (diagnostic) => onCrash(Object.assign(new Error(diagnostic.message), { diagnostic })),
  });
}

export function canvasOf({ element }: Player): HTMLCanvasElement | null {
  return element.shadowRoot!.querySelector('canvas');
}
