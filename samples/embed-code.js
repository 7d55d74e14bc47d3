import { offerCopy } from './copy-button.js';
import { WRITERS } from './embed-code.writers.js';
import { showSource } from './highlight.js';

/** What the fields hold for each kind: an example, until the visitor types over it. */
const entries = {
  movie: {
    src: 'meridian/swfs/balloons.swf',
    width: 520,
    height: 240,
    alternative: 'Balloons in a blue sky',
  },
  banner: { src: 'banners/slide-show.xml', width: 700, height: 280, alternative: 'A show of landscapes' },
};

const { Afterflash } = window;
const [form, preview, status, code, copy] = ['options', 'preview', 'status', 'code', 'copy'].map((id) =>
  document.getElementById(id),
);
const fields = form.elements;
const resetCopy = offerCopy(copy, code);
let kind = 'movie';
let codeForm = 'script';

function readOptions() {
  const size = ({ value }) => (value.endsWith('%') ? value : Number(value));
  const params = {
    ...(fields.transparent.checked ? { wmode: 'transparent' } : { bgcolor: fields.bgcolor.value }),
    scale: fields.scale.value,
    allowScriptAccess: fields.allowScriptAccess.value,
    ...(!fields.loop.checked && { loop: false }),
  };
  const pairs = [...fields.flashVars.value.matchAll(/^([^=\n]+)=?(.*)$/gm)];
  return {
    src: fields.src.value.trim(),
    width: size(fields.width),
    height: size(fields.height),
    params: Object.fromEntries(Object.entries(params).filter(([, value]) => value !== '')),
    flashVars: Object.fromEntries(pairs.map(([, name, value]) => [name.trim(), value])),
    alternative: fields.alternative.value,
  };
}

const isComplete = () => form.checkValidity() && fields.src.value.trim() !== '';

function writeCode() {
  resetCopy();
  copy.disabled = !isComplete();
  if (isComplete()) showSource(code, WRITERS[kind][codeForm](readOptions()));
  else code.textContent = 'Name a file, and give its size in pixels or as a percentage.';
}

function showPreview() {
  if (!isComplete()) return;
  const { alternative, ...options } = readOptions();
  status.textContent = 'A live preview of the code below.';
  if (kind === 'movie') {
    preview.textContent = alternative;
    Afterflash.embed(preview, options);
    return;
  }
  const banner = Object.assign(document.createElement('presentor-banner'), {
    src: options.src,
    textContent: alternative,
  });
  for (const side of ['width', 'height']) banner.style[side] = fields[side].value.replace(/\d$/, '$&px');
  preview.replaceChildren(banner);
}

function showKind() {
  for (const [name, value] of Object.entries(entries[kind])) fields[name].value = value;
  fields.movie.hidden = kind !== 'movie';
  writeCode();
  showPreview();
}

function onChoice(groupId, choose) {
  const buttons = document.querySelectorAll(`#${groupId} button`);
  for (const button of buttons) {
    button.addEventListener('click', () => {
      for (const other of buttons) other.setAttribute('aria-pressed', other === button);
      choose(button.value);
    });
  }
}

onChoice('kinds', (chosen) => {
  for (const name of Object.keys(entries[kind])) entries[kind][name] = fields[name].value;
  kind = chosen;
  showKind();
});
onChoice('forms', (chosen) => {
  codeForm = chosen;
  writeCode();
});
form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('input', writeCode);
form.addEventListener('change', showPreview);
Afterflash.on('diagnostic', ({ severity, message }) => {
  if (severity === 'error') status.textContent = message;
});
showKind();
