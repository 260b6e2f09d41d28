// The build evaluates this file, so that the construct gets the routes' keys and none of their handlers.

import { needsRole } from '../../lambda/routes/route.ts';
import { ROUTES_BY_FUNCTION } from '../../lambda/routes/table.ts';

export interface GatewayRoute {
  readonly key: string;
  readonly servedBy: string;
  readonly needsAuthorizer: boolean;
}

export const GATEWAY_ROUTES: readonly GatewayRoute[] = Object.entries(ROUTES_BY_FUNCTION).flatMap(
  ([servedBy, routes]) => routes.map(({ key, who }) => ({ key, servedBy, needsAuthorizer: needsRole(who) })),
);
