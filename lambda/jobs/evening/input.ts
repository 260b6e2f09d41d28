import type { OptionText } from '../../input/options.ts';
import { areTwoGroups } from '../../rounds/seeking.ts';
import type { Evening } from './store.ts';

/** An evening's answers as an ordinary JSON input, with options that leave the reader nothing to guess. */
export function inputOf({ plan, cards }: Evening): { json: string; options: OptionText } {
  const { guests, name, date } = plan;
  const isSplit = areTwoGroups(guests);
  // A no-show is left out, unless they answered something before they went.
  const tookPart = (badge: number): boolean =>
    !guests[badge - 1].absent || Object.keys(cards[badge - 1].answers).length > 0;
  const ratings = cards.flatMap(({ badge, dates, answers }) => {
    const { name: rater, contact = null, group } = guests[badge - 1];
    return dates
      .filter((other) => answers[other.badge] || (tookPart(badge) && tookPart(other.badge)))
      .map(({ badge: other, name: rated }) => {
        const { rating = null, decision = null } = answers[other] ?? {};
        return JSON.stringify({ rater, rated, rating, decision, contact, ...(isSplit && { group }) });
      });
  });
  const columns = 'rater=rater,rated=rated,rating=rating,decision=decision,contact=contact';
  return {
    json: `{"version": 1, "ratings": [\n${ratings.join(',\n')}\n]}\n`,
    options: { columns, scale: 'rating', groups: isSplit ? 'two' : 'one', name, ...(date && { date }) },
  };
}
