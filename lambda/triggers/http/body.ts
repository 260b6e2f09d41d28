import type { APIGatewayProxyEventV2 } from 'aws-lambda';

export function bytesOf({ body = '', isBase64Encoded }: APIGatewayProxyEventV2): Buffer<ArrayBuffer> {
  return Buffer.from(body, isBase64Encoded ? 'base64' : 'utf8');
}
