import { CARD_ROUTES } from './cards.ts';
import { ORGANISER_ROUTES } from './organiser.ts';
import type { Route } from './route.ts';
import { SIGN_UP_ROUTES } from './sign-up.ts';

/** Every route, by the function that serves it on AWS. Each function imports only its own list. */
export const ROUTES_BY_FUNCTION = { solver: ORGANISER_ROUTES, guests: CARD_ROUTES, signUps: SIGN_UP_ROUTES } as const;

export const ROUTES: readonly Route[] = Object.values(ROUTES_BY_FUNCTION).flat();
