import ipaddr from 'ipaddr.js';

/** What one subscriber has: an IPv4 address, or a whole /64 of IPv6. */
export function clientNetwork(address: string): string {
  if (!ipaddr.isValid(address)) return address;
  const ip = ipaddr.process(address);
  return ip instanceof ipaddr.IPv6 ? ip.parts.slice(0, 4).join(':') : ip.toString();
}
