import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { KEY_PATTERNS } from '../common/link-keys.ts';
import type { Guest } from './plan.ts';

type NamedKind = 'join' | 'door' | 'organiser';

/** A guest's key says which card it is for, and holds the secret that opens it. */
export interface GuestKey {
  readonly evening: string;
  readonly card: string;
  readonly secret: string;
}

/** A card is named by its badge. One who signed up got theirs before they had a badge. */
export function cardName({ card }: Guest, index: number): string {
  return card ?? String(index + 1);
}

export function guestKey({ evening, card, secret }: GuestKey): string {
  return `${evening}.${card}.${secret}`;
}

export function parseGuestKey(key: string): GuestKey | undefined {
  const [, evening, card, secret] = partsOf('card', key);
  return evening ? { evening, card, secret } : undefined;
}

/** Any other key says what kind it is, and the id of the evening or organiser that it is for. */
export function namedKey(kind: NamedKind, id: string, secret: string): string {
  return `${kind}.${id}.${secret}`;
}

export function parseNamedKey(kind: NamedKind, key: string): { id: string; secret: string } | undefined {
  const [, id, secret] = partsOf(kind, key);
  return id ? { id, secret } : undefined;
}

function partsOf(kind: keyof typeof KEY_PATTERNS, key: string): string[] {
  const match = KEY_PATTERNS[kind].exec(key);
  return match?.[0] === key ? match : [];
}

export function newSecret(): string {
  return secretFrom(randomBytes(18));
}

/** It has 144 bits. Chat apps take a last `-` or `_` for punctuation, so it ends in neither. */
export function secretFrom(bytes: Buffer): string {
  return bytes.toString('base64url', 0, 18).replace(/[-_]$/, 'x');
}

/** Tells one address from another within an evening or a file, and doesn't hold it. */
export function fingerprintOf(id: string, address = ''): string {
  return hashOf(`${id} ${address.toLowerCase()}`).slice(0, 16);
}

/** Secrets are long and random, so a fast hash hides them. */
export function hashOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

/** Hashes have one length, so the time taken shows nothing of the secret. */
export function isSecretOf(secret: string, hash: string | undefined): boolean {
  return hash !== undefined && timingSafeEqual(Buffer.from(hashOf(secret)), Buffer.from(hash));
}
