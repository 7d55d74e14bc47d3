/** What a Flex movie calls once its bridge is ready. */
export const BRIDGE_ANNOUNCEMENT = 'FABridge__bridgeInitialized';

type Attach = (element: HTMLElement | undefined, name: unknown) => void;

/**
 * Attaches the page's FABridge, Adobe's or ours, to the movie that has announced itself. Adobe's script
 * searches for the element by bridge name: it confuses `a` with `ab`, and finds none when a movie has several
 * handles. So `element` replaces its result.
 */
export function announceBridge(
  element: HTMLElement | undefined,
  name: string,
  callPage: () => unknown,
): unknown {
  const registry = (globalThis as { FABridge?: { attachBridge?: Attach } }).FABridge;
  const attach = registry?.attachBridge;
  if (!registry || typeof attach !== 'function') return callPage();

  let attached = false;
  const attachOnce = (): void => {
    registry.attachBridge = attach;
    if (attached) return;
    attached = true;
    attach.call(registry, element, name);
  };
  registry.attachBridge = attachOnce;
  try {
    callPage();
  } catch (error) {
    // Adobe's search throws a TypeError at an <embed> without flashvars. Its result is not needed.
    if (attached || !(error instanceof TypeError)) throw error;
  } finally {
    attachOnce();
  }
  return true;
}
