import { expect, test } from 'vitest';
import { seeded } from '../support/events.ts';
import { dateRows, formRows, GUESTS, only, outcomeOf, picksOf, score, worded, yesOrNo } from '../support/meaning.ts';

const SEEDS = 12;
const NAMES = new Set(GUESTS.flatMap((guest) => guest.split(' ')));
const picks = (guest) => picksOf(guest).join(', ');

/** Each is written around one date that would otherwise be a match, and has the answers that it needs. */
const FILES = {
  'yes or no': () => [dateRows({ 'See again?': yesOrNo })],
  'yes or no on a form': () => [formRows({ 'See again?': yesOrNo })],
  'yes or no beside a rating': () => [dateRows({ Rating: score, 'See again?': yesOrNo })],
  'two grids': () => [formRows({ Rating: score, 'See again?': yesOrNo })],
  'a no among ratings': (date) => [dateRows({ Rating: only(date, 'No thanks', 7) })],
  'a labelled scale': () => [formRows({ Rating: worded('5 - great', '1 - not interested') })],
  'a veto beside a rating': (date) => [dateRows({ Rating: score, 'Never again?': only(date, 'Yes') })],
  'a veto beside a decision': (date) => [dateRows({ 'See again?': yesOrNo, 'Block?': only(date, 'Yes', 'No') })],
  'a list of picks': () => [formRows({}, { 'Who would you like to see again?': picks })],
  'a list of vetoes': ([from, about]) => [formRows({ Rating: score }, { 'Do not match with': only([from], about) })],
  'picks and vetoes': ([from, about]) => [formRows({}, { Liked: picks, Block: only([from], about) })],
  consent: ([from]) => [
    formRows({ 'See again?': yesOrNo }, { Consent: only([from], 'No', 'Yes') }),
    [['column Consent', 'consent']],
  ],
  'consent on each row': ([from]) => [
    dateRows({ Rating: score, Consent: only([from], 'No', 'Yes') }),
    [['column Consent', 'consent']],
  ],
};

/** Replaces each word but the guests' names, in the same way wherever it stands. */
function garbler(random) {
  const words = new Map();
  const letter = (letters) => letters[Math.floor(random() * letters.length)];
  const invent = () =>
    `${letter('ZQV')}${letter('aeiou')}${letter('xzq')}${letter('aeiou')}${letter('bkw')}${words.size.toString(36).replace(/\d/g, (digit) => 'abcdefghij'[digit])}`;
  return (cell) =>
    String(cell).replace(/\p{L}+/gu, (word) =>
      NAMES.has(word) ? word : (words.get(word) ?? words.set(word, invent()).get(word)),
    );
}

test.each(Object.entries(FILES))(
  '%s, in nonsense, gives the same result or a question, and no new couple',
  async (_, write) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const garble = garbler(seeded(seed));
      const from = GUESTS[[0, 2, 3, 4][seed % 4]];
      const [rows, means] = write([from, picksOf(from)[0]]);
      const { pairs: right } = await outcomeOf(rows, { means });
      expect(right.length).toBeGreaterThan(0);
      // The headings, the answers, or both.
      const isGarbled = (row) => [row === 0, row > 0, true][seed % 3];
      const nonsense = rows.map((cells, row) => (isGarbled(row) ? cells.map(garble) : cells));
      const { pairs, questions, refusal } = await outcomeOf(nonsense);
      if (pairs) expect(pairs, nonsense.join('\n')).toEqual(right);
      else expect(questions.length, `${refusal}\n${nonsense.join('\n')}`).toBeGreaterThan(0);
    }
  },
);
