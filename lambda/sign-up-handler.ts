import type { APIGatewayProxyEventV2, APIGatewayProxyStructuredResultV2, Context } from 'aws-lambda';
import { onRequest } from './aws/gateway.ts';
import { logger } from './aws/log.ts';
import { awsPorts } from './aws/ports.ts';
import { SIGN_UP_ROUTES } from './routes/sign-up.ts';

const ports = awsPorts({ mayListBucket: false });

/** The sign-up function's entry point. A join link is public, so this can read nothing that names a guest. */
export function handler(event: APIGatewayProxyEventV2, context: Context): Promise<APIGatewayProxyStructuredResultV2> {
  logger.addContext(context);
  return onRequest(SIGN_UP_ROUTES, event, ports);
}
