import { appPage, type Page } from './app-page.ts';
import { ORGANISER_STYLE } from './organiser-style.ts';

/** The bundle of `organiser/main.tsx`, which the build puts in. */
declare const PAGE_SCRIPT: string;

/** Large files go straight to the bucket, and large results come straight from it. */
export function organiserPage(bucketOrigin: string): Page {
  return appPage({ title: 'Matchmaker', style: ORGANISER_STYLE, script: PAGE_SCRIPT, origins: [bucketOrigin] });
}
