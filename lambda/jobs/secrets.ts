import { randomBytes } from 'node:crypto';

/** 144 bits. */
export function newSecret(): string {
  return randomBytes(18).toString('base64url');
}
