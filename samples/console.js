/* global Afterflash */
const MAX_LINES = 300;
const COLOURS = ['#ffc15e', '#ff7a6b', '#7fe3c4', '#8fc7ff', '#f073c0'];

const EXAMPLES = [
  ['Launch', 'launch', '"#7fe3c4", 200, 110'],
  ['Finale', 'finale', ''],
  ['Caption', 'setCaption', '"Hello from JavaScript"'],
  ['Date', 'status', ''],
  ['Version', 'GetVariable', '"$version"'],
  ['Exception', 'launch', '"plaid"'],
  ['Zoom in', 'Zoom', '50'],
  ['Zoom out', 'Zoom', '0'],
];

const byId = (id) => document.getElementById(id);
const [form, method, argumentsField, problem, log] = ['call', 'method', 'arguments', 'problem', 'log'].map(
  byId,
);

function format(value) {
  if (value instanceof Date) return `Date(${value.toISOString()})`;
  if (Array.isArray(value)) return `[${value.map(format).join(', ')}]`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = Object.entries(value).map(([key, item]) => `${key}: ${format(item)}`);
  return `{ ${fields.join(', ')} }`;
}

let depth = 0;

function write(kind, label, text) {
  const following = log.scrollTop + log.clientHeight >= log.scrollHeight - 8;
  const line = Object.assign(document.createElement('div'), { className: kind });
  line.style.setProperty('--depth', depth);
  line.append(
    Object.assign(document.createElement('b'), { textContent: label }),
    Object.assign(document.createElement('span'), { textContent: text }),
  );
  log.append(line);
  if (log.childElementCount > MAX_LINES) log.firstElementChild.remove();
  if (following) log.scrollTop = log.scrollHeight;
}

Afterflash.on('call', ({ direction, name, args }) => {
  const label = direction === 'to-movie' ? 'page → movie' : 'movie → page';
  write(direction, label, `${name}(${args.map(format).join(', ')})`);
  depth++;
});
Afterflash.on('result', ({ value, error }) => {
  depth--;
  if (error) write('error', 'threw', error.message);
  else if (value !== undefined) write('result', 'returned', format(value));
});
Afterflash.on('callback', ({ name }) => {
  write('callback', 'callback', name);
  byId('callbacks').append(new Option(name, name, false, name === 'launch'));
});
Afterflash.on('fscommand', ({ command, args }) =>
  write('fscommand', 'fscommand', `${command} ${format(args)}`),
);
Afterflash.on('trace', ({ text }) => write('trace', 'trace', text));
Afterflash.on(
  'diagnostic',
  ({ severity, message }) => severity === 'info' || write('error', severity, message),
);

// What the movie calls.
window.show = {
  turn: 0,
  ready() {
    form.querySelector('fieldset').disabled = false;
    if (!matchMedia('(prefers-reduced-motion: reduce)').matches) setTimeout(() => movie.finale());
  },
  nextColour() {
    return COLOURS[this.turn++ % COLOURS.length];
  },
  onBurst() {},
};

const { element: movie } = Afterflash.embed('stage', {
  src: 'console.swf',
  id: 'fireworks',
  width: '100%',
  height: '100%',
  // This movie does not escape its strings, so its backslashes mean themselves.
  settings: { decodeStrings: false },
});
movie.setAttribute('aria-label', 'Fireworks over a town');

form.addEventListener('submit', (event) => {
  event.preventDefault();
  problem.hidden = true;
  try {
    movie[method.value](...JSON.parse(`[${argumentsField.value}]`));
  } catch (error) {
    problem.hidden = false;
    problem.textContent = error.message;
  }
});

for (const [label, name, args] of EXAMPLES) {
  const button = Object.assign(document.createElement('button'), { type: 'button', textContent: label });
  button.addEventListener('click', () => {
    method.value = name;
    argumentsField.value = args;
    form.requestSubmit();
  });
  byId('examples').append(button);
}

byId('clear').addEventListener('click', () => log.replaceChildren());
