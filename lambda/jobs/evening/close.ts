import { isDeepStrictEqual } from 'node:util';
import { StateError } from '../../common/errors.ts';
import type { OptionText } from '../../input/options.ts';
import { RefusalError } from '../../matching/refusal.ts';
import type { Result } from '../../matching/result.ts';
import { OUTPUTS } from '../../output/formats.ts';
import { type Contact, guestsOf, matchesOf } from '../../output/guests.ts';
import { bringUpToDate } from '../bring-up-to-date.ts';
import { getText, head, list, put } from '../bucket.ts';
import { erase, isErased } from '../erase.ts';
import { inputKeyOf } from '../ids.ts';
import { resultKey } from '../keys.ts';
import { toMetadata } from '../metadata.ts';
import { inputOf } from './input.ts';
import type { Plan } from './model.ts';
import { changePlan, type Evening, matchingsPrefix, readPlan, withCards } from './store.ts';

/**
 * Stops the answers and solves them. Each card is closed by a conditional write, and the answers are taken from the
 * closed cards, so every answer that was acknowledged is among them. Each step can be repeated.
 */
export async function closeEvening(id: string, options: OptionText): Promise<Evening> {
  const { closing: earlier } = await readPlan(id);
  const erased = earlier && (await isErased(inputKeyOf(earlier.matching))) ? earlier.matching : undefined;
  const closed = await changePlan(id, (plan) => {
    if (plan.state === 'published') throw new StateError('The matches are published, so they can no longer change.');
    if (plan.closing && plan.closing.matching !== erased && isDeepStrictEqual(plan.closing.options, options))
      return plan;
    const revision = plan.revision + 1;
    const matching = `e${id}${revision.toString(16).padStart(8, '0')}`;
    return { ...plan, revision, state: 'closed', closing: { matching, options, solved: false } };
  });
  const { cards } = await withCards(closed);
  const matching = closed.closing?.matching ?? '';
  const key = inputKeyOf(matching);
  // A card that is open again belongs to a later revision, and its answers aren't this closing's.
  if (cards.some(({ state }) => state === 'open')) throw overtaken();

  const input = inputOf({ plan: closed, cards });
  if (!(await head(key))) await put(key, input.json, 'application/json', toMetadata({ ...input.options, ...options }));
  const { status } = await bringUpToDate(key);
  const plan = await changePlan(id, (stored) =>
    stored.closing?.matching === matching && status?.state === 'solved'
      ? { ...stored, closing: { ...stored.closing, solved: true } }
      : stored,
  );
  if (plan.closing?.matching !== matching) {
    await erase(key);
    throw overtaken();
  }
  const older = (await list(matchingsPrefix(id))).filter((object) => object.key < key);
  await erase(...older.map((object) => object.key));
  if (status?.state !== 'solved') throw status ? new RefusalError(status.problems) : overtaken();
  return { plan, cards };
}

/** Fixes each guest's matches in the plan, from which they reach the cards. */
export async function publishEvening(id: string): Promise<Evening> {
  const before = await readPlan(id);
  if (before.state === 'published') return withCards(before);
  const { matching = '', solved } = before.closing ?? {};
  const text = solved ? await getText(resultKey(inputKeyOf(matching), OUTPUTS.json.file)) : undefined;
  if (text === undefined) throw new StateError('Close the evening, and look at its matches, before you publish them.');
  const published = matchesOfEach(before, JSON.parse(text));
  const plan = await changePlan(id, (stored) => {
    if (stored.state === 'published') return stored;
    if (stored.closing?.matching !== matching) throw overtaken();
    return { ...stored, revision: stored.revision + 1, state: 'published', published };
  });
  return withCards(plan);
}

function matchesOfEach({ guests }: Plan, { events }: Result): Plan['published'] {
  const outcomes = new Map(events.flatMap(guestsOf).map((guest) => [guest.name, guest]));
  const indices = new Map(guests.map(({ name }, index) => [name, index]));
  const indicesOf = (people: readonly Contact[]): number[] => people.flatMap(({ name }) => indices.get(name) ?? []);
  return guests.map(({ name }) => {
    const outcome = outcomes.get(name);
    return { matches: indicesOf(outcome ? matchesOf(outcome) : []), friends: indicesOf(outcome?.friends ?? []) };
  });
}

function overtaken(): StateError {
  return new StateError('Someone else changed the evening just now. Look at it, and try again.');
}
