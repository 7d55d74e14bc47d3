/** `{ a: 1, 'b c="d"': 2 }` gives `<a>1</a><b c="d">2</b>`. */
export const nodes = (values) =>
  Object.entries(values)
    .map(([tag, value]) => `<${tag}>${value}</${tag.split(' ')[0]}>`)
    .join('');

export const item = (type, values) => `<slideitem filetype="${type}">${nodes(values)}</slideitem>\n`;
export const image = (filename, values = {}) => item('image', { filename, ...values });
export const text = (showtext, values = {}) => item('text', { ...(showtext && { showtext }), ...values });
export const slide = (items, attributes = '') =>
  `<slide ${attributes} ${attributes.includes('duration') ? '' : 'duration="60"'}>\n${items}</slide>\n`;

/** A document of 400 by 200 with linear transitions. */
export const xml = (content, base = {}) =>
  `<banner>${nodes({
    maskwidth: 400,
    maskheight: 200,
    default_transition_in: 'linear',
    default_transition_start: 'linear',
    default_transition_out: 'linear',
    ...base,
  })}\n${content}</banner>`;
