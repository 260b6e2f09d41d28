import type { APIGatewayProxyEventV2, APIGatewayProxyStructuredResultV2, Context } from 'aws-lambda';
import { onRequest } from './aws/gateway.ts';
import { logger } from './aws/log.ts';
import { awsPorts } from './aws/ports.ts';
import { CARD_ROUTES } from './routes/cards.ts';

const ports = awsPorts({ mayListBucket: false });

/** The guests' function's entry point. Anyone can call it, so it is small, and can read nothing but cards and room states. */
export function handler(event: APIGatewayProxyEventV2, context: Context): Promise<APIGatewayProxyStructuredResultV2> {
  logger.addContext(context);
  return onRequest(CARD_ROUTES, event, ports);
}
