import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A template is untyped JSON, and each reader here knows the shape that it wants. */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Json = any;

export const REGION = 'us-east-1';
export const ACCOUNT = '000000000000';

export interface Resource {
  /** The logical id, which serves as the resource's name here too. */
  readonly id: string;
  readonly properties: Json;
  readonly metadata: Json;
}

const PSEUDO_PARAMETERS: Readonly<Record<string, string>> = {
  'AWS::Partition': 'aws',
  'AWS::Region': REGION,
  'AWS::AccountId': ACCOUNT,
};

/** Writes the app's cloud assembly, with the token auth that the local gateway knows, and with mail. */
export async function synthesise(outdir: string): Promise<void> {
  const { createApp } = await import('../app.ts');
  createApp({
    outdir,
    context: { auth: 'token', mailFrom: 'matchmaker@example.com', 'aws:cdk:enable-asset-metadata': true },
  }).synth();
}

/** A synthesised template, with its references resolved to local names. */
export class Template {
  readonly folder: string;
  private readonly resources: Readonly<Record<string, Json>>;

  constructor(folder: string) {
    this.folder = folder;
    this.resources = JSON.parse(readFileSync(join(folder, 'Matchmaker.template.json'), 'utf8')).Resources;
  }

  all(type: string): Resource[] {
    return Object.keys(this.resources)
      .filter((id) => this.resources[id].Type === type)
      .map((id) => this.find(id));
  }

  only(type: string): Resource {
    const [resource, ...others] = this.all(type);
    if (!resource || others.length > 0) throw new Error(`The template should have exactly one ${type}.`);
    return resource;
  }

  /** The resource that a logical id, or an ARN or path that holds one, refers to. */
  find(reference: string): Resource {
    const id = reference.split(/[:/]/).find((part) => part in this.resources);
    if (id === undefined) throw new Error(`Nothing in the template is called ${reference}.`);
    const { Properties, Metadata } = this.resources[id];
    return { id, properties: this.resolve(Properties), metadata: Metadata };
  }

  private resolve(value: Json): Json {
    if (Array.isArray(value)) return value.map((item) => this.resolve(item));
    if (typeof value !== 'object' || value === null) return value;
    if ('Ref' in value) return PSEUDO_PARAMETERS[value.Ref] ?? this.nameOf(value.Ref);
    if ('Fn::GetAtt' in value) return this.arnOf(value['Fn::GetAtt'][0]);
    if ('Fn::Join' in value) return this.resolve(value['Fn::Join'][1]).join(value['Fn::Join'][0]);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.resolve(item)]));
  }

  /** What a resource is called locally. */
  nameOf(id: string): string {
    const type = this.resources[id]?.Type;
    if (type === 'AWS::SecretsManager::Secret') return `arn:aws:secretsmanager:${REGION}:${ACCOUNT}:secret:${id}`;
    if (this.resources[id]?.Properties?.FifoQueue) return `${id}.fifo`;
    return type === 'AWS::S3::Bucket' ? id.toLowerCase() : id;
  }

  private arnOf(id: string): string {
    const service = this.resources[id].Type.split('::')[1].toLowerCase();
    return service === 's3' ? `arn:aws:s3:::${this.nameOf(id)}` : `arn:aws:${service}:${REGION}:${ACCOUNT}:${id}`;
  }
}
