import { appPage } from './app-page.ts';
import { CARD_STYLE } from './card-style.ts';

/** The bundle of `card/main.tsx`, which the build puts in. */
declare const CARD_SCRIPT: string;

export const CARD_PAGE = appPage({ title: 'Your scorecard', style: CARD_STYLE, script: CARD_SCRIPT });
