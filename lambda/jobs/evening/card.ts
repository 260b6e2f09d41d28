import { createHash, timingSafeEqual } from 'node:crypto';
import type { Answer, Scorecard } from '../../evening/scorecard.ts';
import { PREFIX } from '../keys.ts';

/** One guest's object: all that they may see, and their answers. It is all that the guests' function can reach. */
export interface Card extends Scorecard {
  readonly version: 1;
  /** The plan's revision that it follows. */
  readonly revision: number;
  readonly secretHash: string;
  /** By the badge that they are about. */
  readonly answers: Readonly<Record<number, Answer>>;
}

const KEY = /^([0-9a-f]{24})\.([1-9]\d{0,2})\.([\w-]{24})$/;

export function cardKey(evening: string, badge: number | string): string {
  return `${PREFIX.evenings}${evening}/cards/${badge}.json`;
}

/** A guest's key says which card it is for, and holds the secret that opens it. */
export function guestKey(evening: string, badge: number, secret: string): string {
  return `${evening}.${badge}.${secret}`;
}

export function parseGuestKey(key: string): { objectKey: string; secret: string } | undefined {
  const parts = KEY.exec(key);
  return parts ? { objectKey: cardKey(parts[1], parts[2]), secret: parts[3] } : undefined;
}

export function hashOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

export function opens(secret: string, { secretHash }: Card): boolean {
  return timingSafeEqual(Buffer.from(hashOf(secret)), Buffer.from(secretHash));
}
