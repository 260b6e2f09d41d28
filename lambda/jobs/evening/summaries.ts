// One object, the index, holds every evening's summary, so that listing them reads no plan. It names no guest.

import { isDeepStrictEqual } from 'node:util';
import { dueAt } from '../../evening/clock/deadline.ts';
import type { Plan } from '../../evening/plan.ts';
import { summaryOf } from '../../evening/views/organiser.ts';
import type { EveningSummary } from '../../evening/views/types.ts';
import { getJson, updateJson } from '../json.ts';
import type { Store } from '../ports.ts';
import { INDEX_KEY } from './layout.ts';

export interface IndexEntry {
  /** The plan's revision that it is from. */
  readonly revision: number;
  readonly summary: EveningSummary;
  /** When it next has something to do by itself. */
  readonly dueAt?: string;
  readonly matching?: { readonly id: string; readonly time: string };
}

interface Index {
  readonly version: 1;
  readonly evenings: Readonly<Record<string, IndexEntry>>;
}

const EMPTY: Index = { version: 1, evenings: {} };

export async function readIndex(store: Store): Promise<Index['evenings']> {
  return ((await getJson<Index>(store, INDEX_KEY)) ?? EMPTY).evenings;
}

export async function addToIndex(store: Store, plans: readonly Plan[]): Promise<void> {
  await updateJson<Index>(store, INDEX_KEY, (index = EMPTY) => {
    const changed = plans.map(entryOf).filter((entry) => isNewer(entry, index.evenings[entry.summary.id]));
    if (changed.length === 0) return index;
    return {
      ...index,
      evenings: { ...index.evenings, ...Object.fromEntries(changed.map((entry) => [entry.summary.id, entry])) },
    };
  });
}

export async function removeFromIndex(store: Store, id: string): Promise<void> {
  await updateJson<Index | undefined>(store, INDEX_KEY, (index) => {
    const { [id]: entry, ...evenings } = index?.evenings ?? {};
    return entry ? { ...EMPTY, evenings } : index;
  });
  await store.deleteOldVersions(INDEX_KEY);
}

export function entryOf(plan: Plan): IndexEntry {
  const { revision, closing } = plan;
  const matching = closing?.result && !closing.isUnlisted ? { id: closing.matching, time: closing.time } : undefined;
  // As it will be read back, with no undefined field.
  return JSON.parse(JSON.stringify({ revision, summary: summaryOf(plan), dueAt: dueAt(plan), matching }));
}

function isNewer(entry: IndexEntry, old?: IndexEntry): boolean {
  return !old || (entry.revision > old.revision && !isDeepStrictEqual({ ...entry, revision: old.revision }, old));
}
