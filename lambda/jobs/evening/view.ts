import type { EveningSummary, EveningView } from '../../evening/view.ts';
import { notesOn } from '../../rounds/notes.ts';
import { guestKey } from './card.ts';
import type { Plan } from './model.ts';
import type { Evening } from './store.ts';

/** With a custom domain, links are whole addresses. Otherwise they are relative to the API's. */
const PUBLIC_URL = process.env.PUBLIC_URL ?? '';

export function viewOf({ plan, cards }: Evening): EveningView {
  const { id, name, date, state, guests, rounds, closing } = plan;
  const nameOf = (guest: number): string => guests[guest].name;
  return {
    version: 1,
    id,
    name,
    date,
    state,
    guests: guests.map(({ secret, ...guest }, index) => {
      const { dates, answers } = cards[index];
      const unanswered = dates.filter(({ badge }) => !answers[badge]?.decision).map(({ round }) => round);
      const link = `${PUBLIC_URL}/card#${guestKey(id, index + 1, secret)}`;
      return { ...guest, badge: index + 1, link, answered: Object.keys(answers).length, unanswered };
    }),
    apart: plan.apart.map(([a, b]) => [nameOf(a), nameOf(b)]),
    rounds: rounds.map((round) =>
      round.map(({ table, first, second }) => ({ table, first: nameOf(first), second: nameOf(second) })),
    ),
    warnings: notesOn(guests, plan.apart, rounds, plan.mostRounds),
    ...(closing?.solved && { matching: closing.matching, options: closing.options }),
  };
}

export function summaryOf({ id, name, date, state, createdAt, guests }: Plan): EveningSummary {
  return { id, name, date, state, createdAt, guests: guests.length };
}
