import { appPage, type Bundle } from './app-page.ts';

/** The bundles of `card/main.tsx` and `card/worker.ts`, which the build puts in. */
declare const CARD_BUNDLE: Bundle;
declare const WORKER_BUNDLE: Bundle;

export const CARD_PAGE = appPage({ title: 'Your scorecard', ...CARD_BUNDLE, hasWorker: true });
export const CARD_WORKER = WORKER_BUNDLE.script;
