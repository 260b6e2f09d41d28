import { appPage, type Bundle, type Page } from './app-page.ts';

/** The bundle of `organiser/main.tsx`, which the build puts in. */
declare const ORGANISER_BUNDLE: Bundle;

/** Large files go straight to the bucket, and large results come straight from it. */
export function organiserPage(bucketOrigin: string): Page {
  return appPage({ title: 'Matchmaker', ...ORGANISER_BUNDLE, origins: [bucketOrigin] });
}
