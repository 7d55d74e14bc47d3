const TAG = 'afterflash-export';

/** The page is only made invisible, because its scripts may still be calling the movie. */
const PAGE_STYLES = `
  :root > :not(${TAG}), :root::before, :root::after { opacity: 0 !important }
  :root, :root > body { background: none !important; overflow: hidden !important }
  :root { display: block !important; opacity: 1 !important; filter: none !important; zoom: 1 !important }
  ${TAG}::backdrop { display: none !important }`;

const BOX_STYLES = {
  all: 'initial',
  display: 'block',
  position: 'fixed',
  inset: '0',
  'pointer-events': 'none',
};

const WITHOUT_CONTROLS = '.canvas > :not(.slides), .video-controls { display: none !important }';

function sheetOf(text: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}

/** Makes a box that fills the viewport, and is all that shows of the page. Returns the element to play in. */
export function createStage(): HTMLElement {
  const box = document.createElement(TAG);
  for (const [name, value] of Object.entries(BOX_STYLES)) box.style.setProperty(name, value, 'important');
  const container = document.createElement('div');
  container.style.cssText = 'position: absolute; inset: 0';
  box.attachShadow({ mode: 'open' }).append(container);
  box.popover = 'manual';
  document.documentElement.append(box);
  box.showPopover();
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheetOf(PAGE_STYLES)];
  return container;
}

/** A stage that is not drawn keeps its layout, and its movie plays on. */
export function setStageDrawn(container: HTMLElement, isDrawn: boolean): void {
  container.style.visibility = isDrawn ? '' : 'hidden';
}

export function hideControls({ shadowRoot }: HTMLElement): void {
  shadowRoot!.adoptedStyleSheets = [...shadowRoot!.adoptedStyleSheets, sheetOf(WITHOUT_CONTROLS)];
}

/** An intro often ends by going to the site's main page, which would end the export with it. */
export function keepPageOpen(): void {
  type Navigate = Event & { destination: { sameDocument: boolean } };
  (window as { navigation?: EventTarget }).navigation?.addEventListener('navigate', (event) => {
    if (!(event as Navigate).destination.sameDocument) event.preventDefault();
  });
  window.open = () => null;
}
