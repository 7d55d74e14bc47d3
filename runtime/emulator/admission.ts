/** Up to this many movies start wherever they are, since the page may be waiting for any of them. */
const EAGER_MOVIES = 32;

/** Chromium has address space for about 125 WebAssembly memories, and other tabs of the site may share it. */
const MOST_MOVIES = 80;

export interface Applicant {
  /** Whether it is in view, or needed anyway. */
  needed(): boolean;
  resting(): boolean;
  /** It must give up its core, and apply again when it is needed. */
  evict(): void;
}

const waiting = new Map<Applicant, () => Promise<void>>();
const admitted = new Set<Applicant>();
let starting = false;

/** Starts the next movie, if one should. One at a time lets the first ones show while the others load. */
export function admitNext(): void {
  if (starting || waiting.size === 0) return;
  const applicants = [...waiting.keys()];
  const next = applicants.find((one) => one.needed()) ?? (admitted.size < EAGER_MOVIES && applicants[0]);
  if (!next) return;
  if (admitted.size >= MOST_MOVIES) [...admitted].find((one) => one.resting())?.evict();
  const start = waiting.get(next)!;
  waiting.delete(next);
  admitted.add(next);
  starting = true;
  void start().then(() =>
    setTimeout(() => {
      starting = false;
      admitNext();
    }),
  );
}

/** Calls `start` in the movie's turn. It must settle soon, and never reject. */
export function apply(applicant: Applicant, start: () => Promise<void>): void {
  waiting.set(applicant, start);
  admitNext();
}

export function withdraw(applicant: Applicant): void {
  waiting.delete(applicant);
  admitted.delete(applicant);
}
