/**
 * `seen` is the host of the movie's URL as its scripts read it, and `real` the host that served it. They
 * differ for a host that the archive maps.
 */
export interface MovieDomain {
  seen: string;
  real: string;
  version: number;
}

const isAddress = (host: string): boolean => /^[\d.]+$|^\[/.test(host);

/** `www.example.com` and `ads.example.com` share `example.com`. */
function superdomain(host: string): string {
  return isAddress(host) ? host : host.split('.').slice(-2).join('.');
}

/** A connection's full names: `name` itself if it begins with `_`, and otherwise `superdomain:name`. */
export function fullNames(name: string, { seen, real }: MovieDomain): string[] {
  const lower = name.toLowerCase();
  if (lower.startsWith('_')) return [lower];
  const colon = lower.lastIndexOf(':');
  const given = lower.slice(0, Math.max(colon, 0));
  // A movie that is served from an IP address reads its own domain as "localhost".
  const hosts = colon < 0 ? [seen, real] : given === 'localhost' && isAddress(seen) ? [given, seen] : [given];
  return hosts.map((host) => `${superdomain(host)}:${lower.slice(colon + 1)}`);
}

/** Whether a message needs no `allowDomain`. Up to version 6, a shared superdomain was enough. */
export function isSameDomain(sender: MovieDomain, receiver: MovieDomain): boolean {
  const old = sender.version <= 6 && receiver.version <= 6;
  return sender.real === receiver.real || (old && superdomain(sender.real) === superdomain(receiver.real));
}
