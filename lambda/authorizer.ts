import { GetSecretValueCommand, SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import type { APIGatewayRequestAuthorizerEventV2 } from 'aws-lambda';
import { awsPorts } from './aws/ports.ts';
import { hashOf } from './evening/keys.ts';
import { type Caller, identify } from './jobs/callers.ts';
import { bearerIn } from './routes/route.ts';

/** How long a rotated token can go on working here. */
const CACHE_MILLISECONDS = 60_000;

const { store } = awsPorts({ mayListBucket: false });
const secrets = new SecretsManagerClient();
let cached: { hash: string | undefined; until: number } | undefined;

/** The authorizer function's entry point. Its answer is cached for every route, so it says only who is calling. */
export async function handler(
  event: APIGatewayRequestAuthorizerEventV2,
): Promise<{ isAuthorized: boolean; context?: Caller }> {
  const key = bearerIn(event.headers);
  const context = key === undefined ? undefined : await identify(store, key, tokenHash);
  return { isAuthorized: context !== undefined, context };
}

async function tokenHash(): Promise<string | undefined> {
  if (!cached || cached.until < Date.now()) {
    const { SecretString } = await secrets.send(new GetSecretValueCommand({ SecretId: process.env.TOKEN_SECRET_ARN }));
    const token = SecretString?.trim();
    cached = { hash: token ? hashOf(token) : undefined, until: Date.now() + CACHE_MILLISECONDS };
  }
  return cached.hash;
}
