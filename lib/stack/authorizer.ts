import { Duration } from 'aws-cdk-lib';
import type { ISecret } from 'aws-cdk-lib/aws-secretsmanager';
import type { Construct } from 'constructs';
import { PREFIX } from '../../lambda/jobs/layout.ts';
import { BundledFunction, type FunctionProps } from './bundled-function.ts';

/** The function that tells who is calling. It reads the token, and the hashes of organisers' and doors' keys. */
export class Authorizer extends BundledFunction {
  constructor(scope: Construct, id: string, { token, ...props }: FunctionProps & { readonly token: ISecret }) {
    super(scope, id, {
      ...props,
      bundle: 'authorizer',
      memorySize: 256,
      timeout: Duration.seconds(10),
      environment: { TOKEN_SECRET_ARN: token.secretArn },
    });
    token.grantRead(this.function);
    this.allow('s3:GetObject', [`${PREFIX.organisers}*`, `${PREFIX.evenings}*/board.json`]);
  }
}
