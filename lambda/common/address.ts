const ATOM = "[\\w!#$%&'*+=?^`{|}~-]+";
const LABEL = '[a-z0-9](?:[a-z0-9-]*[a-z0-9])?';
const ADDRESS = new RegExp(`^${ATOM}(?:\\.${ATOM})*@(?:${LABEL}\\.)+(?=[a-z].)${LABEL}$`, 'i');

/** One plain address, so nothing in it can add a recipient or a header. */
export function isAddress(text: string): boolean {
  return ADDRESS.test(text);
}

/** The email address in a contact, which may give a phone number too. With two, we can't know whose is whose. */
export function addressIn(contact = ''): string | undefined {
  const [address, ...others] = attemptsIn(contact);
  return address && others.length === 0 && isAddress(address) ? address : undefined;
}

/** For a contact that looks like an address and can't be mailed. A phone number or a handle is no problem. */
export function contactProblem(contact = ''): string | undefined {
  const { length } = attemptsIn(contact);
  if (length === 0 || addressIn(contact)) return undefined;
  return length > 1 ? 'There is more than one email address, so none is used.' : "This can't be an email address.";
}

/** The ways in which a contact names one person, each the same however it was typed. */
export function contactKeys(contact = ''): string[] {
  const addresses = attemptsIn(contact).map((address) => address.toLowerCase());
  // The last nine digits are the same with a country's code as without.
  const phones = (contact.match(/(?<![\w@.])\+?\(?\d[\d ().-]{5,}\d(?![\w@])/g) ?? []).map((phone) =>
    phone.replace(/\D/g, '').slice(-9),
  );
  const keys = [...addresses, ...phones.filter(({ length }) => length >= 7)];
  return keys.length > 0 ? keys : [contact.toLowerCase().replace(/^@|\s/g, '')].filter(Boolean);
}

/** Whatever was meant for an address, cleaned. A handle has its @ at the start, or after a label such as "insta:". */
function attemptsIn(contact: string): string[] {
  const words = contact.replace(/mailto:([^\s?]*)(\?\S*)?/gi, ' $1').split(/[\s,;:/<>()[\]"“”„«»]+/);
  const attempts = words.filter((word) => /^[^@]+@/.test(word)).map(clean);
  return attempts.filter(
    (own, index) => attempts.findIndex((other) => other.toLowerCase() === own.toLowerCase()) === index,
  );
}

function clean(word: string): string {
  const plain = word
    .replace(/[‘’ʼ´]/g, "'")
    .replace(/^'(.*)'$/, '$1')
    .replace(/[.!?]+$/, '');
  const at = plain.lastIndexOf('@') + 1;
  return plain.slice(0, at) + inAscii(plain.slice(at));
}

/** Mail servers know müller.example as xn--mller-kva.example. */
function inAscii(domain: string): string {
  if (!/^[\p{L}\p{M}\d.-]+$/u.test(domain) || /^[!-~]+$/.test(domain)) return domain;
  try {
    return new URL(`http://${domain}`).hostname;
  } catch {
    return domain;
  }
}
