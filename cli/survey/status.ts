/** `doubtful` should show something, but lacks a file or a service that it may need. */
export type Status = 'works' | 'doubtful' | 'broken';

/** Whether a page's Flash, a movie or a banner should work once it is migrated. */
export interface Outlook {
  status?: Status;
  /** Why it is not `works`: a clause without a full stop. */
  reason?: string;
}

const ORDER = [undefined, 'works', 'doubtful', 'broken'];

/** Keeps the worst status, and the first reason for it. */
export function worsen(outlook: Outlook | undefined, { status, reason }: Outlook): void {
  if (outlook && ORDER.indexOf(status) > ORDER.indexOf(outlook.status))
    Object.assign(outlook, { status }, reason && { reason });
}

export function best(one: Outlook | undefined, other: Outlook): Outlook {
  return one && ORDER.indexOf(one.status) <= ORDER.indexOf(other.status) ? one : other;
}

/** It should show something, though perhaps with gaps. */
export function plays({ status }: Outlook): boolean {
  return status === 'works' || status === 'doubtful';
}
