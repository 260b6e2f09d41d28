import { createHash, timingSafeEqual } from 'node:crypto';

const GUEST_KEY = /^([0-9a-f]{24})\.([1-9]\d{0,3})\.([\w-]{24})$/;

/** A guest's key says which card it is for, and holds the secret that opens it. */
export interface GuestKey {
  readonly evening: string;
  readonly badge: number;
  readonly secret: string;
}

export function guestKey({ evening, badge, secret }: GuestKey): string {
  return `${evening}.${badge}.${secret}`;
}

export function parseGuestKey(key: string): GuestKey | undefined {
  const [, evening, badge, secret] = GUEST_KEY.exec(key) ?? [];
  return evening ? { evening, badge: Number(badge), secret } : undefined;
}

export function hashOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

export function isSecretOf(secret: string, hash: string): boolean {
  return timingSafeEqual(Buffer.from(hashOf(secret)), Buffer.from(hash));
}
