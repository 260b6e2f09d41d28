import { addressIn } from '../../common/address.ts';

const WEB_ADDRESS = /https:\/\/[^\s,;]+/;
const EMAIL_ADDRESS = /[^\s@,;:<>()]+@[^\s@,;:<>()]+\.[^\s@,;:<>().]+/;
/** Seven digits or more, that aren't part of a handle. */
const PHONE_NUMBER = /(?:^|\s)[+(]{0,2}\d(?:[ ().-]{0,2}\d){6,}(?=$|[\s,;])/;
const ANY = new RegExp(`(${[WEB_ADDRESS, EMAIL_ADDRESS, PHONE_NUMBER].map(({ source }) => source).join('|')})`);

export interface ContactPart {
  readonly text: string;
  readonly href?: string;
}

/** Cuts what a guest typed into what can be tapped, and the words between. Only these three schemes are ever linked. */
export function contactParts(contact: string): ContactPart[] {
  return contact
    .replace(/mailto:/gi, '')
    .split(ANY)
    .map((piece, index) => (index % 2 === 1 ? linked(piece.trim()) : { text: piece.trim() }))
    .filter(({ text }) => /[^\s,;./<>()]/.test(text));
}

function linked(text: string): ContactPart {
  if (text.startsWith('https://')) return { text, href: text };
  // Encoded, so that nothing in it can add a recipient or a subject.
  if (text.includes('@'))
    return { text, href: `mailto:${encodeURIComponent(addressIn(text) ?? text).replace('%40', '@')}` };
  // The 0 of "+44 (0)20" isn't dialled.
  return { text, href: `tel:${text.replace(/^(\+\d+ ?)\(0\)/, '$1').replace(/[^+\d]/g, '')}` };
}
