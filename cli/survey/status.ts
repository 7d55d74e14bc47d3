/** `doubtful` should show something, but lacks a file or a service that it may need. */
export type Status = 'works' | 'doubtful' | 'broken';

/** Whether a page's Flash, or a movie or banner that has no page, should work once it is migrated. */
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
