// One object holds every evening's summary, so that listing them reads no plan. It names no guest.

import { isDeepStrictEqual } from 'node:util';
import { dueAt } from '../../evening/deadline.ts';
import { summaryOf } from '../../evening/for-organiser.ts';
import type { Plan } from '../../evening/plan.ts';
import type { EveningSummary } from '../../evening/view.ts';
import { getJson } from '../bucket.ts';
import { update } from '../update.ts';
import { removeOldVersions } from '../versions.ts';
import { INDEX_KEY } from './layout.ts';

export interface Entry {
  /** The plan's revision that it follows. */
  readonly revision: number;
  readonly summary: EveningSummary;
  /** When it next has something to do by itself. */
  readonly dueAt?: string;
  readonly matching?: { readonly id: string; readonly time: string };
}

interface Index {
  readonly version: 1;
  readonly evenings: Readonly<Record<string, Entry>>;
}

const EMPTY: Index = { version: 1, evenings: {} };

export async function readIndex(): Promise<Index['evenings']> {
  return ((await getJson<Index>(INDEX_KEY)) ?? EMPTY).evenings;
}

export async function enlist(...plans: readonly Plan[]): Promise<void> {
  await update<Index>(INDEX_KEY, (index = EMPTY) => {
    const news = plans.map(entryOf).filter((entry) => isNews(entry, index.evenings[entry.summary.id]));
    if (news.length === 0) return index;
    return {
      ...index,
      evenings: { ...index.evenings, ...Object.fromEntries(news.map((entry) => [entry.summary.id, entry])) },
    };
  });
}

export async function delist(id: string): Promise<void> {
  await update<Index | undefined>(INDEX_KEY, (index) => {
    const { [id]: entry, ...evenings } = index?.evenings ?? {};
    return entry ? { ...EMPTY, evenings } : index;
  });
  await removeOldVersions(INDEX_KEY);
}

export function entryOf(plan: Plan): Entry {
  const { revision, closing } = plan;
  const matching = closing?.result && { id: closing.matching, time: closing.time };
  // As it will be read back, with no undefined field.
  return JSON.parse(JSON.stringify({ revision, summary: summaryOf(plan), dueAt: dueAt(plan), matching }));
}

function isNews(entry: Entry, old?: Entry): boolean {
  return !old || (entry.revision > old.revision && !isDeepStrictEqual({ ...entry, revision: old.revision }, old));
}
