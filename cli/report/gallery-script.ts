/**
 * Runs in the gallery page, from its own source text, so it may use nothing outside itself. Cards beyond the first
 * screens wait as lines of HTML, which keeps an archive of any size quick to open and to search.
 */
export function galleryScript(pageSize: number): void {
  if (location.protocol === 'file:') {
    const folder = decodeURIComponent(location.pathname.replace(/\/[^/]*$/, ''));
    const quoted = /^\/[a-z]:/i.test(folder)
      ? `"${folder.slice(1)}"`
      : `'${folder.replaceAll("'", "'\\''")}'`;
    document.querySelector('#command')!.textContent = `npx afterflash serve ${quoted}`;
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
    markup
      .replace(/<[^>]*>/g, '')
      .replace(/&(#?\w+);/g, (_, name: string) => entities[name] ?? ' ')
      .replace(/(\d) × (\d)/g, '$1x$2')
      .toLowerCase()
      .normalize();

  let matches = cards;
  const show = (length: number): void => {
    const added = matches.slice(list.children.length, length);
    list.insertAdjacentHTML('beforeend', added.map(({ markup }) => markup).join(''));
    more.hidden = length >= matches.length;
    const figures = `${list.children.length.toLocaleString('en')} of ${matches.length.toLocaleString('en')}`;
    status.textContent = matches.length > 0 ? `Showing ${figures}` : 'Nothing matches.';
  };
  const filter = (): void => {
    const wanted = (new FormData(form).get('show') as string).split(' ');
    const words = search.value
      .toLowerCase()
      .normalize()
      .replace(/(\d) ?[x×] ?(\d)/g, '$1x$2')
      .split(' ')
      .filter(Boolean);
    matches = cards.filter(
      (card) =>
        wanted.some((mark) => mark === 'all' || card.marks.includes(mark)) &&
        words.every((word) => (card.text ??= textOf(card.markup)).includes(word)),
    );
    list.replaceChildren();
    show(pageSize);
  };
  form.addEventListener('input', filter);
  form.addEventListener('submit', (event) => event.preventDefault());
  more.addEventListener('click', () => show(list.children.length + pageSize));
  // The browser restores the form when the visitor comes back from a page.
  addEventListener('pageshow', ({ persisted }) => persisted || filter());
}
