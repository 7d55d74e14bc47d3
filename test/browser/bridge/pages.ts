export const page = (body, head = '') =>
  `<!doctype html><meta charset="utf-8">${head}<script src="/afterflash.js"></script><body>${body}`;

export function embed(id, src, params = {}, size = 'width="200" height="100"') {
  const list = Object.entries(params).map(([name, value]) => `<param name="${name}" value="${value}">`);
  return `<object id="${id}" type="application/x-shockwave-flash" data="${src}" ${size}>${list.join('')}</object>`;
}

export async function loaded(browserPage, ...ids) {
  await browserPage.waitForFunction(
    (all) => all.every((id) => document.getElementById(id)?.PercentLoaded() === 100),
    ids,
  );
}
