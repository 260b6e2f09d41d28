import type { APIGatewayProxyEventV2 } from 'aws-lambda';

export function idIn({ pathParameters }: APIGatewayProxyEventV2): string {
  return pathParameters?.id ?? '';
}
