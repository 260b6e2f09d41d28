import { appPage, type Bundle, type Page } from './app-page.ts';

/** The bundle of `organiser/main.tsx`, which the build puts in. */
declare const ORGANISER_BUNDLE: Bundle;

/** `origins` are where large files go to and come from. */
export function organiserPage(origins: readonly string[]): Page {
  return appPage({ title: 'Matchmaker', ...ORGANISER_BUNDLE, origins });
}
