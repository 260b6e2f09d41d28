import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import { AccessLogFormat } from 'aws-cdk-lib/aws-apigateway';
import {
  type CfnStage,
  DomainName,
  HttpApi,
  type HttpMethod,
  type HttpRoute,
  type HttpRouteIntegration,
  type IHttpRouteAuthorizer,
  type IHttpStage,
  LogGroupLogDestination,
} from 'aws-cdk-lib/aws-apigatewayv2';
import {
  HttpIamAuthorizer,
  HttpLambdaAuthorizer,
  HttpLambdaResponseType,
} from 'aws-cdk-lib/aws-apigatewayv2-authorizers';
import { HttpLambdaIntegration } from 'aws-cdk-lib/aws-apigatewayv2-integrations';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { LogGroup, type RetentionDays } from 'aws-cdk-lib/aws-logs';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import { type ISecret, Secret } from 'aws-cdk-lib/aws-secretsmanager';
import { Construct } from 'constructs';
import { acknowledge } from './acknowledge.ts';
import { Authorizer } from './authorizer.ts';
import type { MatchmakerProps } from './props.ts';

import { GATEWAY_ROUTES, type GatewayRoute } from './routes.ts';

/** Beside their polling, enough for 200 guests who all answer at the bell. */
const GUEST_THROTTLE = { rate: 35, burst: 185 };
/** Enough for a room that scans one code at once. A flood then stays slow. */
const SIGN_UP_THROTTLE = { ThrottlingRateLimit: 20, ThrottlingBurstLimit: 100 };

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
  readonly guests: IFunction;
  readonly signUps: IFunction;
  readonly bucket: IBucket;
  readonly domain?: MatchmakerProps['domain'];
  readonly auth: 'token' | 'iam';
  readonly pollsPerSecond: number;
  readonly logRetention: RetentionDays;
}

/** The HTTPS endpoint. The pages are open, a guest's routes take their key, and the rest are the organiser's. */
export class Api extends Construct {
  readonly httpApi: HttpApi;
  /** Both are missing with IAM auth. */
  readonly token?: ISecret;
  readonly authorizer?: IFunction;
  readonly domainName?: DomainName;

  constructor(scope: Construct, id: string, props: ApiProps) {
    super(scope, id);
    const { solver, guests, signUps, bucket, domain, auth, logRetention, pollsPerSecond } = props;
    this.httpApi = new HttpApi(this, 'Matchmaker', { createDefaultStage: false });
    const logs = new LogGroup(this, 'AccessLogs', { retention: logRetention, removalPolicy: RemovalPolicy.DESTROY });
    this.domainName =
      domain && new DomainName(this, 'Domain', { domainName: domain.name, certificate: domain.certificate });
    const stage = this.httpApi.addStage('Stage', {
      domainMapping: this.domainName && { domainName: this.domainName },
      autoDeploy: true,
      throttle: { rateLimit: 10, burstLimit: 20 },
      accessLogSettings: {
        destination: new LogGroupLogDestination(logs),
        format: AccessLogFormat.custom(JSON.stringify(ACCESS_LOG)),
      },
    });

    const integration = integrationWith('Solver', solver);
    const organiserRoutes = routesOf('solver');
    let authorizer: IHttpRouteAuthorizer = new HttpIamAuthorizer();
    if (auth !== 'iam') {
      this.token = this.createToken();
      this.authorizer = new Authorizer(this, 'Authorizer', { token: this.token, bucket, logRetention }).function;
      authorizer = new HttpLambdaAuthorizer('Bearer', this.authorizer, {
        responseTypes: [HttpLambdaResponseType.SIMPLE],
        resultsCacheTtl: Duration.minutes(1),
      });
      // The page can't sign requests, so it is only of use with a token.
      const pages = organiserRoutes.filter(({ needsAuthorizer }) => !needsAuthorizer);
      for (const route of this.addRoutes(pages, integration)) {
        acknowledge(route, { APIG4: 'The page holds no data, and is where the organiser enters the token.' });
      }
    }
    const guarded = organiserRoutes.filter(({ needsAuthorizer }) => needsAuthorizer);
    this.addRoutes(guarded, integration, authorizer);
    this.addPublicRoutes(routesOf('guests'), integrationWith('Guests', guests), stage, {
      ThrottlingRateLimit: GUEST_THROTTLE.rate + pollsPerSecond,
      ThrottlingBurstLimit: GUEST_THROTTLE.burst + pollsPerSecond,
    });
    this.addPublicRoutes(routesOf('signUps'), integrationWith('SignUps', signUps), stage, SIGN_UP_THROTTLE);
  }

  private addRoutes(
    routes: readonly GatewayRoute[],
    integration: HttpRouteIntegration,
    authorizer?: IHttpRouteAuthorizer,
  ): HttpRoute[] {
    return routes.flatMap(({ key }) => {
      const [method, path] = key.split(' ');
      return this.httpApi.addRoutes({ path, methods: [method as HttpMethod], integration, authorizer });
    });
  }

  private addPublicRoutes(
    routes: readonly GatewayRoute[],
    integration: HttpRouteIntegration,
    stage: IHttpStage,
    throttle: object,
  ): void {
    const settings = stage.node.defaultChild as CfnStage;
    settings.routeSettings = {
      ...settings.routeSettings,
      ...Object.fromEntries(routes.map(({ key }) => [key, throttle])),
    };
    for (const route of this.addRoutes(routes, integration)) {
      // API Gateway refuses settings for a route that isn't there yet.
      settings.node.addDependency(route);
      acknowledge(route, { APIG4: 'Guests have no account. The function checks the key from their link.' });
    }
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
}

function routesOf(name: string): GatewayRoute[] {
  return GATEWAY_ROUTES.filter(({ servedBy }) => servedBy === name);
}

/** One permission covers the whole API. One for each route would fill the function's 20 KB policy. */
function integrationWith(id: string, handler: IFunction): HttpLambdaIntegration {
  return new HttpLambdaIntegration(id, handler, { scopePermissionToRoute: false });
}
