import { expect, test } from 'vitest';
import { seeded } from '../support/events.ts';
import { resultOf } from '../support/files.ts';
import { LAYOUTS, messy, shuffled } from '../support/layouts.ts';

const NAMES = 'Mark, Will, May, Ann, Ann Marie, José, Zoë, Li, Tom Baker, Priya, Kwame, Oluwa, Hope, Bea'.split(', ');

function randomNight(seed) {
  const random = seeded(seed);
  const guests = shuffled(NAMES, random).slice(0, 6 + (seed % 8));
  const isPool = seed % 3 === 0;
  const answers = guests.map(() => guests.map(() => ({ rating: 1 + Math.floor(10 * random()), yes: random() < 0.7 })));
  return {
    guests,
    dates: (guest) =>
      guests.filter((other, index) => other !== guest && (isPool || (index + guests.indexOf(guest)) % 2)),
    answer: (from, about) => answers[guests.indexOf(from)][guests.indexOf(about)],
  };
}

async function outcomeOf(file) {
  const { events } = await resultOf(file);
  return events.map(({ pairs, unmatched, score, difference }) => ({
    couples: pairs.map(({ first, second }) => [first, second].sort().join(' + ')).sort(),
    leftOver: unmatched.map(({ name }) => name).sort(),
    score,
    difference,
  }));
}

const asJson = ({ guests, dates, answer }) =>
  JSON.stringify(
    guests.flatMap((rater) =>
      dates(rater).map((rated) => ({
        rater,
        rated,
        rating: answer(rater, rated).rating,
        decision: answer(rater, rated).yes,
      })),
    ),
  );

test.each(Object.entries(LAYOUTS))(
  'a random night gives one result as %s, with its rows and columns in any order',
  async (_, layout) => {
    for (let seed = 0; seed < 60; seed++) {
      const night = randomNight(seed);
      const file = messy(layout(night), seeded(seed + 1000));
      expect(await outcomeOf(file).catch(String), file).toEqual(await outcomeOf(asJson(night)));
    }
  },
);
