import { offerCopy } from './copy-button.js';
import { EFFECT_NAMES } from './effect-names.js';
import { showSource } from './highlight.js';

const TYPING_PAUSE = 200;
const MAX_TEXT_WIDTH = 820;
const SLIDE_SECONDS = 3600;

const form = document.querySelector('#choices');
const banner = document.querySelector('#preview');
const pauseButton = document.querySelector('#pause');
const timeSlider = document.querySelector('#time');
const warnings = document.querySelector('#warnings');
const xmlView = document.querySelector('#xml');
const fields = form.elements;
const resetCopy = offerCopy(document.querySelector('#copy'), xmlView);
const ruler = document.createElement('canvas').getContext('2d');
let typing;
/** Whether the slider chose the moment that shows. */
let isFrozen = false;
/** Whether the preview holds the letters in place, and not the banner's own XML. */
let isAtRest = false;

const escapeXml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
/** Presentor reads a text as HTML, once the XML has been read. */
const escapeHtml = (text) => text.replace(/&(?=#?\w+;)/g, '&amp;').replace(/<(?=\S)/g, '&lt;');

function offer(container, name, choices, chosen = choices[0]) {
  const chips = choices.map((value) => {
    const radio = Object.assign(document.createElement('input'), { type: 'radio', name, value });
    radio.checked = value === chosen;
    const chip = document.createElement('label');
    chip.append(radio, value);
    return chip;
  });
  document.querySelector(container).replaceChildren(...chips);
}

const offerVariations = () => offer('#variations', 'variation', EFFECT_NAMES[fields.effect.value]);

const hex = (colour) => `0x${colour.slice(1).toUpperCase()}`;

/** An effect sets its text at 20 px, with 1 px between letters. Arial is the widest of the three fonts. */
function scaleToFit(text) {
  ruler.font = '20px Arial, sans-serif';
  return Math.min(3, MAX_TEXT_WIDTH / (ruler.measureText(text).width + text.length)).toFixed(2);
}

function writeDocument(lastParameters = '') {
  const { text, effect, variation, font, colour, background, more } = Object.fromEntries(new FormData(form));
  const parameters = [
    `fontframe=${font}, lettercolor=${hex(colour)}`,
    'fixXpos=true, fixYpos=true, doloop=true, pause1=40, pause2=12',
    more.trim(),
    lastParameters,
  ];
  return `<presentor>
  <maskwidth>960</maskwidth><maskheight>440</maskheight>
  <autonext>false</autonext>
  <slide nr="1" duration="${SLIDE_SECONDS}" bgcolor="${hex(background)}">
    <slideitem filetype="texteffect">
      <filename>texteffects/effect_${effect.toLowerCase().replace(' ', '_')}.swf</filename>
      <showtext>${escapeXml(escapeHtml(text))}</showtext>
      <parameters variationname="${variation}" rescale="${scaleToFit(text)}">${escapeXml(parameters.filter(Boolean).join(', '))}</parameters>
      <startX>480</startX><startY>220</startY>
    </slideitem>
  </slide>
</presentor>`;
}

async function preview() {
  showSource(xmlView, writeDocument());
  resetCopy();
  // A paused banner would show its first moment, when no letter has arrived.
  isAtRest = banner.paused && !isFrozen;
  const xml = writeDocument(isAtRest ? 'dolettersout=false, doloop=false' : '');
  warnings.replaceChildren();
  const previous = banner.src;
  banner.src = URL.createObjectURL(new Blob([xml], { type: 'text/xml' }));
  URL.revokeObjectURL(previous);
  // A document that cannot be played is listed among the warnings.
  const [{ status }] = await Promise.allSettled([banner.ready]);
  if (status === 'fulfilled' && banner.paused)
    await banner.seek(isAtRest ? SLIDE_SECONDS / 2 : timeSlider.valueAsNumber);
}

function restart() {
  timeSlider.value = 0;
  isFrozen = false;
  banner.play();
  preview();
}

form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('input', ({ target }) => {
  clearTimeout(typing);
  if (target.name === 'effect') offerVariations();
  if (target.type === 'radio') restart();
  else typing = setTimeout(preview, TYPING_PAUSE);
});

document.querySelector('#next').addEventListener('click', () => {
  const checkNext = (radios) => {
    const next = ([...radios].findIndex((radio) => radio.checked) + 1) % radios.length;
    radios[next].checked = true;
    return next;
  };
  if (checkNext(fields.variation) === 0) {
    checkNext(fields.effect);
    offerVariations();
  }
  restart();
});

pauseButton.addEventListener('click', () => {
  isFrozen = false;
  banner.paused = !banner.paused;
  if (isAtRest) preview();
});

new MutationObserver(() => {
  pauseButton.textContent = banner.paused ? 'Play' : 'Pause';
}).observe(banner, { attributeFilter: ['paused'] });

timeSlider.addEventListener('input', () => {
  isFrozen = true;
  banner.pause();
  if (isAtRest) preview();
  else banner.seek(timeSlider.valueAsNumber);
});

banner.addEventListener('diagnostic', ({ detail }) => {
  if (detail.severity === 'info') return;
  warnings.append(Object.assign(document.createElement('li'), { textContent: detail.message }));
});

offer('#effects', 'effect', Object.keys(EFFECT_NAMES), 'DNA');
offerVariations();
preview();
