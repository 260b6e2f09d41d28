import type { OptionText } from '../input/options.ts';
import { areTwoGroups } from '../rounds/seeking.ts';
import type { Evening } from './evening.ts';
import { areApart, listedGuests, type Plan, placedGuests } from './plan.ts';

const COLUMNS = 'rater=rater,rated=rated,rating=rating,decision=decision,contact=contact';

/** An evening's answers as an ordinary JSON input. A pair who are kept apart are left out, and free for others. */
export function inputOf({ plan, cards }: Evening): string {
  const { guests } = plan;
  const isSplit = hasTwoGroups(plan);
  // A no-show is left out, unless they answered something before they went.
  const tookPart = (guest: number): boolean => !guests[guest].absent || Object.keys(cards[guest].answers).length > 0;
  const rows = listedGuests(plan).flatMap((guest) => {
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
  return `{"version": 1, "ratings": [\n${rows.join(',\n')}\n]}\n`;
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
