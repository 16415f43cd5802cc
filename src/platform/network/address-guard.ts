import ipaddr from 'ipaddr.js';

/** Where a connection is about to go: the URL's host, and one address that it stands for. */
interface Destination {
  readonly host: string;
  readonly port: number;
  readonly address: string;
}

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** A host name or an address, with or without a port, or a range such as `10.0.0.0/8`. */
export function isAllowEntry(entry: string): boolean {
  return (
    ipaddr.isValidCIDR(entry) || ipaddr.isValid(entry) || /^([\w.-]+|\[[\da-f:.]+\])(:\d+)?$/.test(entry)
  );
}

/** Public addresses may be reached, and the private ones that an entry of `allowed` covers. */
export function mayConnect(destination: Destination, allowed: readonly string[]): boolean {
  if (!ipaddr.isValid(destination.address)) return false;
  return isPublic(destination.address) || allowed.some((entry) => covers(entry, destination));
}

function isPublic(address: string): boolean {
  const ip = ipaddr.process(address);
  if (ip.kind() === 'ipv4') return ip.range() === 'unicast';
  // On an IPv6-only network, NAT64 puts every IPv4 host's address into the last four bytes.
  if (ip.match(ipaddr.parseCIDR('64:ff9b::/96'))) return isPublic(ip.toByteArray().slice(12).join('.'));
  return ip.range() === 'unicast' && ip.match(GLOBAL_IPV6);
}

function covers(entry: string, { host, port, address }: Destination): boolean {
  const ip = ipaddr.process(address);
  if (ipaddr.isValidCIDR(entry)) {
    const range = ipaddr.parseCIDR(entry);
    return range[0].kind() === ip.kind() && ip.match(range);
  }
  const [, name = entry, onlyPort] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  if (onlyPort !== undefined && Number(onlyPort) !== port) return false;
  const bare = bareHost(name);
  return ipaddr.isValid(bare) ? ipaddr.process(bare).toString() === ip.toString() : bare === bareHost(host);
}

/** Without the brackets of an IPv6 address, or the last dot of a full name. */
export function bareHost(host: string): string {
  return host.replace(/^\[|[\].]$/g, '');
}
