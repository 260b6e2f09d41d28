import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type Duration, RemovalPolicy, Stack } from 'aws-cdk-lib';
import { PolicyStatement, Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Architecture, Code, Function as LambdaFunction, Runtime } from 'aws-cdk-lib/aws-lambda';
import { LogGroup, type RetentionDays } from 'aws-cdk-lib/aws-logs';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import { Construct } from 'constructs';
import { acknowledge } from './acknowledge.ts';

/** A package can find itself by name, in a checkout as well as where it is installed. */
const PACKAGE_ROOT = dirname(createRequire(import.meta.url).resolve('matchmaker/package.json'));

/** What each of the stack's functions is given. */
export interface FunctionProps {
  readonly bucket: IBucket;
  readonly logRetention: RetentionDays;
  /** The custom domain's address, if there is one. */
  readonly publicUrl?: string;
}

interface BundledFunctionProps extends FunctionProps {
  readonly bundle: 'solver' | 'authorizer' | 'guests' | 'sign-ups' | 'mailer';
  readonly memorySize: number;
  readonly timeout: Duration;
  readonly environment?: Record<string, string>;
}

/** A function from one of the package's own bundles, with a role that starts out able only to write its own logs. */
export class BundledFunction extends Construct {
  readonly function: LambdaFunction;
  private readonly bucket: IBucket;

  constructor(scope: Construct, id: string, props: BundledFunctionProps) {
    super(scope, id);
    const { bundle, memorySize, timeout, environment, bucket, logRetention, publicUrl } = props;
    this.bucket = bucket;
    const logGroup = new LogGroup(this, 'Logs', { retention: logRetention, removalPolicy: RemovalPolicy.DESTROY });
    const role = new Role(this, 'Role', { assumedBy: new ServicePrincipal('lambda.amazonaws.com') });
    logGroup.grantWrite(role);
    this.function = new LambdaFunction(this, 'Function', {
      memorySize,
      timeout,
      environment: {
        BUCKET_NAME: bucket.bucketName,
        POWERTOOLS_SERVICE_NAME: Stack.of(scope).stackName,
        ...(publicUrl && { PUBLIC_URL: publicUrl }),
        ...environment,
      },
      runtime: Runtime.NODEJS_24_X,
      architecture: Architecture.ARM_64,
      code: Code.fromAsset(join(PACKAGE_ROOT, 'dist/functions', bundle)),
      handler: 'index.handler',
      logGroup,
      role,
    });
    acknowledge(this.function, { L1: 'The runtime is pinned to the version of Node that the bundles are built for.' });
    acknowledge(this, {
      IAM5: "Keys aren't known in advance, so each action is limited to the patterns that need it.",
    });
  }

  protected allow(action: string, keys: readonly string[], conditions?: Record<string, unknown>): void {
    const resources = keys.map((key) => this.bucket.arnForObjects(key));
    this.function.addToRolePolicy(new PolicyStatement({ actions: [action], resources, conditions }));
  }
}
