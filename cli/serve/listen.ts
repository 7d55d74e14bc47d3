import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { codeOf } from '../usage.js';

export const LOOPBACK = '127.0.0.1';

/** Listens on the first of the ports that is free, and returns it. Port 0 is any free one. */
export async function listen(server: Server, ports: readonly number[]): Promise<number> {
  try {
    await once(server.listen(ports[0], LOOPBACK), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const isTaken = codeOf(error) === 'EADDRINUSE' || codeOf(error) === 'EACCES';
    if (!isTaken || ports.length === 1) throw error;
    return listen(server, ports.slice(1));
  }
}
