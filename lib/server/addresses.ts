import { isIPv6 } from 'node:net';
import { type NetworkInterfaceInfo, networkInterfaces } from 'node:os';

const EVERY_INTERFACE = ['0.0.0.0', '::'];
/** Phones can't reach these, though they have private addresses too. */
const VIRTUAL_INTERFACE =
  /^(docker|br-|veth|virbr|vmnet|vbox|tun|utun|tap|wg|tailscale|zt)|vEthernet|VMware|VirtualBox/i;

type Interfaces = Readonly<Record<string, readonly NetworkInterfaceInfo[] | undefined>>;

export interface Addresses {
  /** Where the organiser signs in. */
  readonly organiser: string;
  /** What links and QR codes carry. There is none while only this machine can reach the server. */
  readonly guests?: string;
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|::1|\[::1\])$/.test(host);
}

/** On a network with no TLS the organiser uses this machine's own address, which keeps the token off the wi-fi. */
export function addressesOf(
  { host, port, url }: { host: string; port: number; url?: string },
  interfaces: Interfaces = networkInterfaces(),
): Addresses {
  const at = (name: string): string => `http://${isIPv6(name) ? `[${name}]` : name}:${port}`;
  const isEverywhere = EVERY_INTERFACE.includes(host);
  const own = at(isEverywhere ? '127.0.0.1' : host);
  if (url) return { organiser: url.startsWith('https:') ? url : own, guests: url };
  if (!isEverywhere) return { organiser: own, guests: isLoopback(host) ? undefined : own };
  const address = networkAddress(interfaces);
  return { organiser: own, guests: address && at(address) };
}

function networkAddress(interfaces: Interfaces): string | undefined {
  return Object.entries(interfaces)
    .filter(([name]) => !VIRTUAL_INTERFACE.test(name))
    .flatMap(([, addresses = []]) => addresses)
    .find(({ family, internal, address }) => family === 'IPv4' && !internal && !address.startsWith('169.254.'))
    ?.address;
}
