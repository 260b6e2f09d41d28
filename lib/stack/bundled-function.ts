import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type Duration, RemovalPolicy } from 'aws-cdk-lib';
import { PolicyStatement, Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Architecture, Code, Function as LambdaFunction, Runtime } from 'aws-cdk-lib/aws-lambda';
import { LogGroup, type RetentionDays } from 'aws-cdk-lib/aws-logs';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import { Construct } from 'constructs';
import { acknowledge } from './acknowledge.ts';

/** A package can find itself by name, in a checkout as well as where it is installed. */
const PACKAGE_ROOT = dirname(createRequire(import.meta.url).resolve('matchmaker/package.json'));

export interface BundledFunctionProps {
  readonly bundle: 'solver' | 'authorizer' | 'guests';
  readonly memorySize: number;
  readonly timeout: Duration;
  readonly environment: Record<string, string>;
  readonly logRetention: RetentionDays;
}

/** A function from one of the package's own bundles, with a role that starts out able only to write its own logs. */
export class BundledFunction extends Construct {
  readonly function: LambdaFunction;

  constructor(scope: Construct, id: string, { bundle, logRetention, ...settings }: BundledFunctionProps) {
    super(scope, id);
    const logGroup = new LogGroup(this, 'Logs', { retention: logRetention, removalPolicy: RemovalPolicy.DESTROY });
    const role = new Role(this, 'Role', { assumedBy: new ServicePrincipal('lambda.amazonaws.com') });
    logGroup.grantWrite(role);
    this.function = new LambdaFunction(this, 'Function', {
      ...settings,
      runtime: Runtime.NODEJS_24_X,
      architecture: Architecture.ARM_64,
      code: Code.fromAsset(join(PACKAGE_ROOT, 'dist/functions', bundle)),
      handler: 'index.handler',
      logGroup,
      role,
    });
    acknowledge(this.function, { L1: 'The runtime is pinned to the version of Node that the bundles are built for.' });
  }

  protected allow(
    bucket: IBucket,
    action: string,
    keys: readonly string[],
    conditions?: Record<string, unknown>,
  ): void {
    const resources = keys.map((key) => bucket.arnForObjects(key));
    this.function.addToRolePolicy(new PolicyStatement({ actions: [action], resources, conditions }));
  }
}
