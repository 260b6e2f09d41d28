import { MissingError } from '../../common/errors.ts';
import { isOwnedBy } from '../../jobs/ids.ts';
import { type Caller, callerOf, ownerOf } from './caller.ts';
import type { Route } from './dispatch.ts';
import { HttpError } from './responses.ts';

/** Each role may do all that those before it may. */
const ROLES: readonly Caller['role'][] = ['door', 'organiser', 'deployer'];

/** Lets in this role and those above it, for their own ids alone. Somebody else's id is answered as if unknown. */
export function from(least: Caller['role'], route: Route): Route {
  return async (request) => {
    const caller = callerOf(request);
    if (ROLES.indexOf(caller.role) < ROLES.indexOf(least)) throw new HttpError(403, "This key can't do that.");
    const id = request.pathParameters?.id;
    if (id !== undefined && !isOwnedBy(ownerOf(request), id)) throw new MissingError('There is nothing with this id.');
    // API Gateway remembers the authorizer's answer for a minute, and a replaced door key must stop at once.
    if (caller.role === 'door')
      await (await import('../../jobs/evening/host.ts')).checkDoor(caller.evening, caller.secretHash);
    return route(request);
  };
}
