import { type OptionText, parseOptions } from '../input/options.ts';
import { read } from '../input/read.ts';
import type { Input } from '../matching/model.ts';
import { areTwoGroups } from '../rounds/seeking.ts';
import type { Evening } from './evening.ts';
import { areApart, listedGuests, type Plan, placedGuests } from './plan.ts';

const COLUMNS = 'rater=rater,rated=rated,rating=rating,decision=decision,contact=contact';

/** An evening's answers, read as any file's are. With no date at all there is nothing to read, and so no event. */
export async function inputOf(evening: Evening): Promise<Input> {
  const rows = rowsOf(evening);
  if (rows.length === 0) return { events: [], warnings: [{ message: 'No two guests had a date.' }] };
  return read(`{"version": 1, "ratings": [\n${rows.join(',\n')}\n]}\n`, parseOptions(optionsOf(evening.plan)));
}

/** A row for each date. A pair who are kept apart are left out, and free for others. */
function rowsOf({ plan, cards }: Evening): string[] {
  const { guests } = plan;
  const isSplit = hasTwoGroups(plan);
  // A no-show is left out, unless they answered something before they went.
  const tookPart = (guest: number): boolean => !guests[guest].absent || Object.keys(cards[guest].answers).length > 0;
  return listedGuests(plan).flatMap((guest) => {
    const { name: rater, contact = null, group } = guests[guest];
    const { dates, answers } = cards[guest];
    const badges = new Set([...dates.map(({ badge }) => badge), ...Object.keys(answers).map(Number)]);
    return [...badges]
      .map((badge) => badge - 1)
      .filter((other) => !guests[other].erased && !areApart(plan, guest, other))
      .filter((other) => answers[other + 1] || (tookPart(guest) && tookPart(other)))
      .map((other) => {
        const { rating = null, decision = null } = answers[other + 1] ?? {};
        return JSON.stringify({
          rater,
          rated: guests[other].name,
          rating,
          decision,
          contact,
          ...(isSplit && { group }),
        });
      });
  });
}

/** The closing's own options, and those that leave the reader nothing to guess. */
export function optionsOf(plan: Plan): OptionText {
  const { name, date, closing } = plan;
  return {
    columns: COLUMNS,
    scale: 'rating',
    groups: hasTwoGroups(plan) ? 'two' : 'one',
    name,
    date,
    ...closing?.options,
  };
}

function hasTwoGroups(plan: Plan): boolean {
  return areTwoGroups(placedGuests(plan).map((guest) => plan.guests[guest]));
}
