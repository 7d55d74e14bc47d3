import type { Exhibit } from '../portfolio/exhibits.js';
import type { Previews } from '../portfolio/preview-script.js';

/**
 * Runs in the gallery page, from its own source text, so it may use nothing outside itself. Cards beyond the first
 * screens wait as lines of HTML, which keeps an archive of any size quick to open and to search.
 */
export function galleryScript(pageSize: number, fold: (text: string) => string, previews: Previews): void {
  const isFile = location.protocol === 'file:';
  if (isFile) {
    const folder = decodeURIComponent(location.pathname.replace(/\/[^/]*$/, ''));
    const isWindows = /^\/[a-z]:/i.test(folder);
    const quoted = isWindows ? `"${folder.slice(1)}"` : `'${folder.replaceAll("'", "'\\''")}'`;
    // PowerShell's default policy blocks the `npx` script.
    document.querySelector('#command')!.textContent =
      `${isWindows ? 'npx.cmd' : 'npx'} afterflash serve ${quoted}`;
    document.querySelector<HTMLElement>('#opened-as-file')!.hidden = false;
  }
  const list = document.querySelector('#cards')!;
  const search = document.querySelector<HTMLInputElement>('#search')!;
  const form = search.form!;
  const more = document.querySelector<HTMLButtonElement>('#more')!;
  const status = document.querySelector('#status')!;
  const waiting = document.querySelector('#waiting')!.textContent.split('\n').filter(Boolean);
  const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", nbsp: ' ' };
  const cards = [...[...list.children].map((card) => card.outerHTML), ...waiting].map((markup) => ({
    markup,
    marks: /data-marks="([^"]*)"/.exec(markup)![1]!.split(' '),
    text: undefined as string | undefined,
  }));
  const textOf = (markup: string): string =>
    fold(
      markup
        .replace(/<[^>]*>/g, '')
        .replace(/&(#?\w+);/g, (_, name: string) => entities[name] ?? ' ')
        .replace(/(\d) × (\d)/g, '$1x$2'),
    );

  let matches = cards;
  let words: string[] = [];
  // A still is kept for its exhibit, which therefore has to outlast a search.
  const exhibits = new Map<string, Exhibit>();
  const finish = (card: Element): void => {
    const lines = [...card.querySelectorAll<HTMLElement>('.words span')];
    const others = lines.filter((line) => !words.some((word) => fold(line.textContent).includes(word)));
    if (others.length < lines.length) for (const line of others) line.hidden = true;
    const box = card.querySelector<HTMLElement>('.preview');
    const json = box?.dataset.exhibit;
    if (!json || isFile) return;
    if (!exhibits.has(json)) exhibits.set(json, JSON.parse(json) as Exhibit);
    previews.add(box, exhibits.get(json)!);
  };
  const show = (length: number): void => {
    const start = list.children.length;
    const added = matches.slice(start, length);
    list.insertAdjacentHTML('beforeend', added.map(({ markup }) => markup).join(''));
    for (const card of [...list.children].slice(start)) finish(card);
    more.hidden = length >= matches.length;
    const figures = `${list.children.length.toLocaleString('en')} of ${matches.length.toLocaleString('en')}`;
    status.textContent = matches.length > 0 ? `Showing ${figures}` : 'Nothing matches.';
  };
  const filter = (): void => {
    const wanted = (new FormData(form).get('show') as string).split(' ');
    words = fold(search.value)
      .replace(/(\d) ?[x×] ?(\d)/g, '$1x$2')
      .split(' ')
      .filter(Boolean);
    matches = cards.filter(
      (card) =>
        wanted.some((mark) => mark === 'all' || card.marks.includes(mark)) &&
        words.every((word) => (card.text ??= textOf(card.markup)).includes(word)),
    );
    previews.clear();
    list.replaceChildren();
    show(pageSize);
  };
  form.addEventListener('input', filter);
  form.addEventListener('submit', (event) => event.preventDefault());
  more.addEventListener('click', () => show(list.children.length + pageSize));
  // The browser restores the form when the visitor comes back from a page.
  addEventListener('pageshow', ({ persisted }) => persisted || filter());
}
