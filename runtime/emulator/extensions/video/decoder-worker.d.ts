/** Answers the requests of frame-decoder.ts on this port. */
export function serve(port: MessagePort): void;
