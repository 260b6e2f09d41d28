import type { APIGatewayProxyEventV2 } from 'aws-lambda';
import { KeyError } from '../../common/errors.ts';

export function bearerOf({ headers }: APIGatewayProxyEventV2): string {
  const [, key] = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '') ?? [];
  if (key === undefined) throw new KeyError();
  return key;
}
