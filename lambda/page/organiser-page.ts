import { REPORT_STYLE, SLIP_RULES } from '../output/report/style.ts';
import { appPage, type Bundle, type Page } from './app-page.ts';

/** The bundle of `organiser/main.tsx`, which the build puts in. */
declare const ORGANISER_BUNDLE: Bundle;

/** Large files go straight to the bucket, and large results come straight from it. */
export function organiserPage(bucketOrigin: string): Page {
  const { script, style } = ORGANISER_BUNDLE;
  return appPage({ title: 'Matchmaker', script, style: REPORT_STYLE + SLIP_RULES + style, origins: [bucketOrigin] });
}
