import type { Diagnostic } from '../../bridge/events.js';
import { add, addButton } from './parts.js';

/** Lists problems with their lines. `open` is called with a line of the XML at `path`. */
export function showProblems(
  panel: HTMLElement,
  problems: readonly Diagnostic[],
  path: string,
  open: (line: number) => void,
): void {
  panel.replaceChildren();
  const heading = add(panel, 'h2', '', 'Problems');
  add(heading, 'span', problems.length > 0 ? 'badge some' : 'badge none', String(problems.length || 'None'));
  const list = add(panel, 'ul');
  const errorsFirst = problems.toSorted(
    (a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'),
  );
  for (const { severity, file = path, line, message } of errorsFirst) {
    const entry = add(list, 'li');
    const isHere = file === path && line;
    const body = isHere ? addButton(entry, severity, '', () => open(line)) : add(entry, 'div', severity);
    add(
      body,
      'span',
      'place',
      isHere ? `Line ${line}` : [file.split('/').pop(), line].filter(Boolean).join(', line '),
    );
    add(body, 'span', '', `${severity === 'error' ? 'Error: ' : ''}${message}`);
  }
}
