import { EFFECT_NAMES } from './effect-names.js';
import { showSource } from './highlight.js';

const TYPING_PAUSE = 200;

const form = document.querySelector('#choices');
const banner = document.querySelector('#preview');
const pauseButton = document.querySelector('#pause');
const timeSlider = document.querySelector('#time');
const warnings = document.querySelector('#warnings');
const fields = form.elements;
let typing;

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

function writeDocument() {
  const { text, effect, variation, font, colour, more } = Object.fromEntries(new FormData(form));
  // Long texts are made smaller, to fit.
  const rescale = Math.min(3, 64 / text.length).toFixed(1);
  const parameters = [
    `fontframe=${font}, lettercolor=0x${colour.slice(1).toUpperCase()}`,
    'fixXpos=true, fixYpos=true, doloop=true, pause1=40, pause2=12',
    more.trim(),
  ];
  return `<presentor>
  <maskwidth>960</maskwidth><maskheight>440</maskheight>
  <autonext>false</autonext>
  <slide nr="1" duration="3600">
    <slideitem filetype="texteffect">
      <filename>texteffects/effect_${effect.toLowerCase().replace(' ', '_')}.swf</filename>
      <showtext>${escapeXml(escapeHtml(text))}</showtext>
      <parameters variationname="${variation}" rescale="${rescale}">${escapeXml(parameters.filter(Boolean).join(', '))}</parameters>
      <startX>480</startX><startY>220</startY>
    </slideitem>
  </slide>
</presentor>`;
}

async function preview() {
  const xml = writeDocument();
  showSource(document.querySelector('#xml'), xml);
  warnings.replaceChildren();
  const previous = banner.src;
  banner.src = URL.createObjectURL(new Blob([xml], { type: 'text/xml' }));
  URL.revokeObjectURL(previous);
  // A document that cannot be played is listed among the warnings.
  const [{ status }] = await Promise.allSettled([banner.ready]);
  if (status === 'fulfilled' && banner.paused) await banner.seek(timeSlider.valueAsNumber);
}

function restart() {
  timeSlider.value = 0;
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
  banner.paused = !banner.paused;
});

new MutationObserver(() => {
  pauseButton.textContent = banner.paused ? 'Play' : 'Pause';
}).observe(banner, { attributeFilter: ['paused'] });

timeSlider.addEventListener('input', () => {
  banner.pause();
  banner.seek(timeSlider.valueAsNumber);
});

banner.addEventListener('diagnostic', ({ detail }) => {
  if (detail.severity === 'info') return;
  warnings.append(Object.assign(document.createElement('li'), { textContent: detail.message }));
});

offer('#effects', 'effect', Object.keys(EFFECT_NAMES), 'DNA');
offerVariations();
preview();
