/** What is read of an element. A DOM element is one, and so is a thin wrapper around a parser's node. */
export interface MarkupElement {
  /** In lower case. */
  readonly localName: string;
  readonly attributes: Iterable<{ name: string; value: string }>;
  readonly parentElement: MarkupElement | null;
  readonly children: Iterable<MarkupElement>;
}

export function attributeOf(element: MarkupElement, wanted: string): string | undefined {
  return [...element.attributes].find(({ name }) => name === wanted)?.value;
}

export function isPluginTag({ localName }: MarkupElement): boolean {
  return localName === 'object' || localName === 'embed';
}

/** The elements inside `root` in source order, without recursion: unclosed tags nest old pages thousands deep. */
export function descendantsOf<T extends MarkupElement>(root: T, mayEnter?: (element: T) => boolean): T[] {
  const found: T[] = [];
  const pending = [root];
  for (let element = pending.pop(); element; element = pending.pop()) {
    if (element !== root) found.push(element);
    if (element !== root && mayEnter?.(element) === false) continue;
    const children = [...element.children] as T[];
    for (let child = children.pop(); child; child = children.pop()) pending.push(child);
  }
  return found;
}
