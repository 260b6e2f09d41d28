import { expect, test } from 'vitest';
import { shuffled } from '../support/layouts.ts';
import { csv, outcomeOf, pairOf } from '../support/meaning.ts';
import { ORDINARY_FILES, ordinaryNight } from './ordinary-files.ts';

const SEEDS = 12;

function withColumnsShuffled(rows, random) {
  const order = shuffled([...rows[0].keys()], random);
  return rows.map((row) => order.map((column) => row[column] ?? ''));
}

test.each(Object.entries(ORDINARY_FILES))(
  '%s: the mutual yeses, with no needless question, in any order of columns',
  async (_, [write, { shown = ({ name }) => name, answers = [], contact, ordered } = {}]) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const night = ordinaryNight(seed);
      const written = write(night);
      const files = Object.entries(Array.isArray(written) ? { night: written } : written).map(([name, rows]) => ({
        name,
        content: csv(seed % 3 === 0 || ordered ? rows : withColumnsShuffled(rows, night.random)),
      }));
      const source = files.map(({ content }) => content).join('\n\n');
      const { questions } = await outcomeOf(files);
      expect(
        questions.map(({ choices }) => choices[0]),
        source,
      ).toEqual(answers);

      const { pairs, events, warnings } = await outcomeOf(files, {
        means: questions.map(({ about, choices }) => [about, choices[0]]),
      });
      const mutual = night.men.flatMap((man) =>
        man.picks.filter((woman) => woman.picks.includes(man)).map((woman) => pairOf(shown(man), shown(woman))),
      );
      expect({ pairs, warnings }, source).toEqual({ pairs: mutual.sort(), warnings: [] });
      for (const { first, firstContact } of contact ? events[0].pairs : []) {
        expect(firstContact, source).toBe(contact(night.guests.find((guest) => shown(guest) === first)));
      }
    }
  },
);
