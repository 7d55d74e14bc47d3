import { showSource } from './highlight.js';

/** `afterflash serve` adds this tag on the way out. The visitor should see the file as it is on the disk. */
const ADDED_SCRIPT = /<script src="[^"]*afterflash\.js"[^>]*><\/script>/;

async function loadSource(element, url) {
  element.dataset.source = url;
  const text = await fetch(url).then(
    (response) => (response.ok ? response.text() : `${url} did not load (${response.status}).`),
    (error) => `${url} did not load (${error.message}).`,
  );
  if (element.dataset.source !== url) return;
  showSource(element, text.replace(ADDED_SCRIPT, ''));
  element.scrollTo(0, 0);
}

const pageSource = document.querySelector('#page-source');
const fileButtons = document.querySelectorAll('.source button');
for (const button of fileButtons) {
  button.addEventListener('click', () => {
    for (const other of fileButtons) other.ariaPressed = String(other === button);
    loadSource(pageSource, button.value);
  });
}
loadSource(pageSource, fileButtons[0].value);

for (const details of document.querySelectorAll('.exhibit details')) {
  const listing = details.querySelector('pre');
  details.addEventListener('toggle', () => loadSource(listing, listing.dataset.source), { once: true });
}

// A banner rests while it is out of view, so it waits for the visitor on a full picture instead of an empty one.
for (const banner of document.querySelectorAll('.exhibit presentor-banner')) banner.seek(2.6);

// The old page has a fixed width, so it is scaled as a whole.
const frame = document.querySelector('.viewport iframe');
new ResizeObserver(([{ contentRect }]) => {
  frame.style.scale = contentRect.width / frame.width;
}).observe(frame.parentElement);
