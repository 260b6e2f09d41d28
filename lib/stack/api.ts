import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import { AccessLogFormat } from 'aws-cdk-lib/aws-apigateway';
import { HttpApi, HttpMethod, type IHttpRouteAuthorizer, LogGroupLogDestination } from 'aws-cdk-lib/aws-apigatewayv2';
import {
  HttpIamAuthorizer,
  HttpLambdaAuthorizer,
  HttpLambdaResponseType,
} from 'aws-cdk-lib/aws-apigatewayv2-authorizers';
import { HttpLambdaIntegration } from 'aws-cdk-lib/aws-apigatewayv2-integrations';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { LogGroup, type RetentionDays } from 'aws-cdk-lib/aws-logs';
import { type ISecret, Secret } from 'aws-cdk-lib/aws-secretsmanager';
import { Construct } from 'constructs';
import { acknowledge } from './acknowledge.ts';
import { BundledFunction } from './bundled-function.ts';

const ACCESS_LOG = {
  time: '$context.requestTime',
  requestId: '$context.requestId',
  ip: '$context.identity.sourceIp',
  route: '$context.routeKey',
  status: '$context.status',
  milliseconds: '$context.responseLatency',
  error: '$context.error.message',
};

export interface ApiProps {
  readonly solver: IFunction;
  readonly auth: 'token' | 'iam';
  readonly logRetention: RetentionDays;
}

/** The HTTPS endpoint. Every route but the page is closed. */
export class Api extends Construct {
  readonly httpApi: HttpApi;
  /** Both are missing with IAM auth. */
  readonly token?: ISecret;
  readonly authorizer?: IFunction;

  constructor(scope: Construct, id: string, { solver, auth, logRetention }: ApiProps) {
    super(scope, id);
    this.httpApi = new HttpApi(this, 'Matchmaker', { createDefaultStage: false });
    const logs = new LogGroup(this, 'AccessLogs', { retention: logRetention, removalPolicy: RemovalPolicy.DESTROY });
    this.httpApi.addStage('Stage', {
      autoDeploy: true,
      throttle: { rateLimit: 10, burstLimit: 20 },
      accessLogSettings: {
        destination: new LogGroupLogDestination(logs),
        format: AccessLogFormat.custom(JSON.stringify(ACCESS_LOG)),
      },
    });

    const integration = new HttpLambdaIntegration('Solver', solver);
    let authorizer: IHttpRouteAuthorizer = new HttpIamAuthorizer();
    if (auth !== 'iam') {
      this.token = this.createToken();
      this.authorizer = this.createAuthorizer(this.token, logRetention);
      authorizer = new HttpLambdaAuthorizer('Bearer', this.authorizer, {
        responseTypes: [HttpLambdaResponseType.SIMPLE],
        resultsCacheTtl: Duration.minutes(1),
      });
      // The page can't sign requests, so it is only of use with a token.
      const [page] = this.httpApi.addRoutes({ path: '/', methods: [HttpMethod.GET], integration });
      acknowledge(page, { APIG4: 'The page holds no data, and is where the organiser enters the token.' });
    }
    this.httpApi.addRoutes({ path: '/matchings', methods: [HttpMethod.POST], integration, authorizer });
    this.httpApi.addRoutes({ path: '/matchings/{id}', methods: [HttpMethod.GET], integration, authorizer });
    this.httpApi.addRoutes({ path: '/uploads', methods: [HttpMethod.POST], integration, authorizer });
  }

  private createToken(): ISecret {
    const token = new Secret(this, 'Token', {
      description: 'The bearer token of the Matchmaker API and page',
      generateSecretString: { passwordLength: 40, excludePunctuation: true },
    });
    acknowledge(token, {
      SMG4: 'People hold this token, so automatic rotation would lock them out. It is rotated by hand.',
    });
    return token;
  }

  private createAuthorizer(token: ISecret, logRetention: RetentionDays): IFunction {
    const authorizer = new BundledFunction(this, 'Authorizer', {
      bundle: 'authorizer',
      memorySize: 256,
      timeout: Duration.seconds(10),
      environment: { TOKEN_SECRET_ARN: token.secretArn },
      logRetention,
    }).function;
    token.grantRead(authorizer);
    return authorizer;
  }
}
