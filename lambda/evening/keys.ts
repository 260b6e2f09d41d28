import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { Guest } from './plan.ts';

const GUEST_KEY = /^([0-9a-f]{24})\.([1-9]\d{0,3}|s[0-9a-f]{12})\.([\w-]{24})$/;
const NAMED_KEYS = {
  join: /^join\.([0-9a-f]{24})\.([\w-]{24})$/,
  door: /^door\.([0-9a-f]{24})\.([\w-]{24})$/,
  organiser: /^organiser\.([0-9a-f]{12})\.([\w-]{24})$/,
};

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
  const [, evening, card, secret] = GUEST_KEY.exec(key) ?? [];
  return evening ? { evening, card, secret } : undefined;
}

/** Any other key says what kind it is, and the id of the evening or organiser that it is for. */
export function namedKey(kind: keyof typeof NAMED_KEYS, id: string, secret: string): string {
  return `${kind}.${id}.${secret}`;
}

export function parseNamedKey(kind: keyof typeof NAMED_KEYS, key: string): { id: string; secret: string } | undefined {
  const [, id, secret] = NAMED_KEYS[kind].exec(key) ?? [];
  return id ? { id, secret } : undefined;
}

/** 144 bits. */
export function newSecret(): string {
  return randomBytes(18).toString('base64url');
}

/** Secrets are long and random, so a fast hash hides them. */
export function hashOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

/** Hashes have one length, so the time taken shows nothing of the secret. */
export function isSecretOf(secret: string, hash: string | undefined): boolean {
  return hash !== undefined && timingSafeEqual(Buffer.from(hashOf(secret)), Buffer.from(hash));
}
