import { GetSecretValueCommand, SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import type { APIGatewayRequestAuthorizerEventV2 } from 'aws-lambda';
import { hashOf, isSecretOf, parseNamedKey } from './evening/keys.ts';
import { readBoard } from './jobs/evening/boards.ts';
import { isKeyOf } from './jobs/organisers.ts';
import { offeredKey } from './triggers/http/bearer.ts';
import type { Caller } from './triggers/http/caller.ts';

/** How long a rotated token can go on working here. */
const CACHE_MILLISECONDS = 60_000;

const secrets = new SecretsManagerClient();
let cached: { token: string | undefined; until: number } | undefined;

/** The authorizer function's entry point. Its answer is cached for every route, so it says only who is calling. */
export async function handler(
  event: APIGatewayRequestAuthorizerEventV2,
): Promise<{ isAuthorized: boolean; context?: Caller }> {
  const key = offeredKey(event.headers);
  const context = key === undefined ? undefined : await callerWith(key);
  return { isAuthorized: context !== undefined, context };
}

async function callerWith(key: string): Promise<Caller | undefined> {
  const organiser = parseNamedKey('organiser', key);
  if (organiser)
    return (await isKeyOf(organiser.id, organiser.secret)) ? { role: 'organiser', owner: organiser.id } : undefined;
  const door = parseNamedKey('door', key);
  if (door) {
    const opens = isSecretOf(door.secret, (await readBoard(door.id))?.doorHash);
    return opens ? { role: 'door', evening: door.id, secretHash: hashOf(door.secret) } : undefined;
  }
  const token = await currentToken();
  // Hashes have one length, so the time taken doesn't show the token's length either.
  return token && isSecretOf(key, hashOf(token)) ? { role: 'deployer' } : undefined;
}

async function currentToken(): Promise<string | undefined> {
  if (!cached || cached.until < Date.now()) {
    const { SecretString } = await secrets.send(new GetSecretValueCommand({ SecretId: process.env.TOKEN_SECRET_ARN }));
    cached = { token: SecretString?.trim(), until: Date.now() + CACHE_MILLISECONDS };
  }
  return cached.token;
}
