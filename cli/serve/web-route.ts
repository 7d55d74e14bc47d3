import type { IncomingMessage } from 'node:http';
import { openWebFiles } from '../web-files.js';
import { type Exchange, send, typeOf } from './send.js';

const COMPRESSIONS = [
  ['br', '.br'],
  ['gzip', '.gz'],
] as const;

/** The hashes that the build and the index put in names. */
const HASHED_NAME = /[./-][a-f\d]{10,}\.\w+(\.gz)?$/;

export function cachingOf(path: string): string {
  return HASHED_NAME.test(path) ? 'public, max-age=31536000, immutable' : 'no-cache';
}

function accepts(request: IncomingMessage, coding: string): boolean {
  const offers = String(request.headers['accept-encoding']).replaceAll(' ', '').split(',');
  return offers.some((offer) => offer.split(';')[0] === coding && !/;q=0(\.0*)?$/.test(offer));
}

/** Sends one of our web files, compressed if the build left such a copy. False if there is no such file. */
export async function sendWebFile(exchange: Exchange, path: string): Promise<boolean> {
  const webFiles = openWebFiles();
  const file = webFiles.find(path);
  if (!file) return false;
  const [coding, ending = ''] =
    COMPRESSIONS.find(([name, suffix]) => accepts(exchange.request, name) && webFiles.find(path + suffix)) ??
    [];
  await send(
    exchange,
    { diskPath: webFiles.find(path + ending)!.diskPath! },
    {
      'content-type': typeOf(path),
      'cache-control': cachingOf(path),
      vary: 'accept-encoding',
      ...(coding && { 'content-encoding': coding }),
    },
  );
  return true;
}
