const ADDRESS = /^[\w.!#$%&'*+=?^`{|}~-]+@[a-z0-9-]+(\.[a-z0-9-]+)+$/i;

/** One plain address, so nothing in it can add a recipient or a header. */
export function isAddress(text: string): boolean {
  return ADDRESS.test(text);
}

/** The email address in a contact, which may give a phone number too. With two, we can't know whose is whose. */
export function addressIn(contact = ''): string | undefined {
  const [address, ...others] = contact.split(/[\s,;/<>()]+/).filter((part) => /.@/.test(part));
  return address && others.length === 0 && isAddress(address) ? address : undefined;
}
