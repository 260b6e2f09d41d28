import { Duration } from 'aws-cdk-lib';
import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import type { Construct } from 'constructs';
import { PREFIX } from '../../lambda/jobs/layout.ts';
import { BundledFunction, type FunctionProps } from './bundled-function.ts';

/** The function behind the join link. It can create objects, and can neither read one that names a guest nor replace one. */
export class SignUps extends BundledFunction {
  constructor(scope: Construct, id: string, props: FunctionProps) {
    super(scope, id, {
      ...props,
      bundle: 'sign-ups',
      memorySize: 512,
      timeout: Duration.seconds(10),
    });
    const tickets = `${PREFIX.evenings}*/tickets/*`;
    this.allow('s3:GetObject', [`${PREFIX.evenings}*/board.json`]);
    this.allow('s3:PutObject', [tickets, `${PREFIX.evenings}*/cards/s*`, `${PREFIX.tasks}*`], {
      Null: { 's3:if-none-match': 'false' },
    });
    this.function.addToRolePolicy(
      new PolicyStatement({
        actions: ['s3:ListBucket'],
        resources: [props.bucket.bucketArn],
        conditions: { StringLike: { 's3:prefix': tickets } },
      }),
    );
  }
}
