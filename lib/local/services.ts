import { devNull } from 'node:os';
import { buffer } from 'node:stream/consumers';
import { CreateBucketCommand, GetObjectCommand, NoSuchKey, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { CreateQueueCommand, SendMessageCommand, SQSClient } from '@aws-sdk/client-sqs';
import { loadFauxqs } from './fauxqs.ts';
import { LOOPBACK, type Server, serve } from './serve.ts';
import { ACCOUNT, REGION, type Template } from './template.ts';

const CREDENTIALS = { accessKeyId: 'local', secretAccessKey: 'local' };

/** The template's bucket, queues and secret, in memory. */
export class Services {
  readonly url: string;
  readonly bucket: string;
  readonly s3: S3Client;
  readonly sqs: SQSClient;
  private readonly servers: readonly [storage: Server, secrets: Server];

  static async start(template: Template, token: string): Promise<Services> {
    // The SDK would warn of Node 20, which only these local runs use.
    process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';
    const { buildApp } = await loadFauxqs();
    const app = buildApp({ logger: false });
    // A parser that reads the stream itself isn't held to the server's 11 MiB.
    app.addContentTypeParser('*', (_request: unknown, body: NodeJS.ReadableStream) => buffer(body));
    // The local S3 keeps no old versions, and answers a request for them with its plain listing.
    app.addHook('onSend', async ({ query }, _reply, payload) =>
      'versions' in (query as object) ? asVersions(String(payload)) : payload,
    );
    const storage = { url: await app.listen({ host: LOOPBACK, port: 0 }), stop: async () => void (await app.close()) };

    const secret = template.only('AWS::SecretsManager::Secret');
    const secrets = await serve((_request, body, response) => {
      const found = template.find(JSON.parse(body.toString()).SecretId).id === secret.id;
      response.writeHead(found ? 200 : 400).end(JSON.stringify(found ? { SecretString: token } : {}));
    });

    const services = new Services(template.only('AWS::S3::Bucket').id.toLowerCase(), [storage, secrets]);
    await services.s3.send(new CreateBucketCommand({ Bucket: services.bucket }));
    for (const { id, properties } of template.all('AWS::SQS::Queue')) {
      const Attributes = properties.FifoQueue ? { FifoQueue: 'true' } : {};
      await services.sqs.send(new CreateQueueCommand({ QueueName: template.nameOf(id), Attributes }));
    }
    return services;
  }

  private constructor(bucket: string, servers: readonly [Server, Server]) {
    this.url = servers[0].url;
    this.bucket = bucket;
    this.servers = servers;
    // Left to a user's own configuration, `defaultsMode: auto` would ask the metadata address.
    const config = { endpoint: this.url, region: REGION, credentials: CREDENTIALS, defaultsMode: 'standard' } as const;
    this.s3 = new S3Client({ ...config, forcePathStyle: true });
    this.sqs = new SQSClient(config);
  }

  /** Points a function's SDK at these services, and away from any real account. */
  get environment(): Record<string, string> {
    return {
      AWS_REGION: REGION,
      AWS_ACCESS_KEY_ID: CREDENTIALS.accessKeyId,
      AWS_SECRET_ACCESS_KEY: CREDENTIALS.secretAccessKey,
      AWS_ENDPOINT_URL: this.url,
      AWS_ENDPOINT_URL_SECRETS_MANAGER: this.servers[1].url,
      AWS_CONFIG_FILE: devNull,
      AWS_SHARED_CREDENTIALS_FILE: devNull,
      AWS_EC2_METADATA_DISABLED: 'true',
      AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: 'true',
    };
  }

  async put(key: string, body: string | Uint8Array, metadata?: Record<string, string>): Promise<void> {
    const object = { Key: key, Body: body, ContentLength: Buffer.byteLength(body), Metadata: metadata };
    await this.s3.send(new PutObjectCommand({ Bucket: this.bucket, ...object }));
  }

  async get(key: string): Promise<string | undefined> {
    try {
      const { Body } = await this.s3.send(new GetObjectCommand({ Bucket: this.bucket, Key: key }));
      return Buffer.from((await Body?.transformToByteArray()) ?? []).toString();
    } catch (error) {
      if (error instanceof NoSuchKey) return undefined;
      throw error;
    }
  }

  queueUrl(queue: string): string {
    return `${this.url}/${ACCOUNT}/${queue}`;
  }

  async enqueue(queue: string, message: unknown): Promise<void> {
    await this.sqs.send(
      new SendMessageCommand({ QueueUrl: this.queueUrl(queue), MessageBody: JSON.stringify(message) }),
    );
  }

  async stop(): Promise<void> {
    this.s3.destroy();
    this.sqs.destroy();
    await Promise.all(this.servers.map((server) => server.stop()));
  }
}

function asVersions(listing: string): string {
  return listing
    .replaceAll('<Contents>', '<Version><VersionId>null</VersionId><IsLatest>true</IsLatest>')
    .replaceAll('</Contents>', '</Version>');
}
