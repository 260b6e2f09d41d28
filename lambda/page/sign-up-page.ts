import { appPage, type Bundle } from './app-page.ts';

/** The bundle of `join/main.tsx`, which the build puts in. */
declare const JOIN_BUNDLE: Bundle;

export const JOIN_PAGE = appPage({ title: 'Sign up', ...JOIN_BUNDLE });
