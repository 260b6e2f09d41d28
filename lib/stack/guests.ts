import { Duration } from 'aws-cdk-lib';
import type { Construct } from 'constructs';
import { PREFIX } from '../../lambda/jobs/layout.ts';
import { BundledFunction, type FunctionProps } from './bundled-function.ts';

/** The function behind the guests' routes. Anyone can call it, so it can read nothing but cards and room states. */
export class Guests extends BundledFunction {
  constructor(scope: Construct, id: string, props: FunctionProps) {
    super(scope, id, {
      ...props,
      bundle: 'guests',
      memorySize: 512,
      // Less than a card waits for an answer, so that a write it has given up on can't land after a newer one.
      timeout: Duration.seconds(10),
    });
    this.allow('s3:GetObject', [`${PREFIX.evenings}*/cards/*`, `${PREFIX.evenings}*/board.json`]);
    this.allow('s3:PutObject', [`${PREFIX.evenings}*/cards/*`, `${PREFIX.tasks}*`]);
  }
}
