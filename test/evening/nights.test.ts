// Plays random nights against the pure code. Beside it, the test keeps its own simple record of what everyone was told.

import { deepStrictEqual, ok } from 'node:assert/strict';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InvalidError, MissingError, StateError } from '../../lambda/common/errors.ts';
import { answer, chooseContact, eraseCard, reply, takeBack } from '../../lambda/evening/cards/card.ts';
import { areApart } from '../../lambda/evening/plan.ts';
import { publish } from '../../lambda/evening/results/closing.ts';
import { recipientsOf } from '../../lambda/evening/results/outputs.ts';
import { RefusalError } from '../../lambda/matching/refusal.ts';
import { Night } from '../support/night.ts';

const NIGHTS = 1_000;
const REFUSALS = [InvalidError, StateError, MissingError, RefusalError];

const pair = (a, b) => [a, b].sort().join();
const isApart = ({ apart, ruled }, a, b) => apart.has(pair(a, b)) || ruled.has(pair(a, b));
const newGuest = (index) => ({ name: `Person${index}x`, contact: `person${index}x@example.com` });
const say = (decision) => (night, record, a, b) => {
  const given = { decision, rating: 1 + ((a + 3 * b) % 10) };
  night.onCard(a, (card, room) => answer(card, room, b + 1, given, night.now));
  record.answers.set(`${a}>${b}`, given);
};

/** Each is given two guests and a small number. One that is refused throws before it records anything. */
const ACTIONS = {
  yes: say('yes'),
  friend: say('friend'),
  no: say('no'),
  bothSayYes(night, record, a, b) {
    ACTIONS.yes(night, record, a, b);
    ACTIONS.yes(night, record, b, a);
  },
  takeBack(night, record, a, b) {
    night.onCard(a, (card) => takeBack(card, b + 1));
    record.answers.delete(`${a}>${b}`);
  },
  chooseContact(night, record, a) {
    night.onCard(a, (card) => chooseContact(card, `@person${a}x`));
    record.contacts.set(a, `@person${a}x`);
  },
  leave(night, record, a) {
    night.onCard(a, eraseCard);
    record.erased.add(a);
  },
  remove(night, record, a) {
    night.change({ remove: [night.nameOf(a)] });
    record.erased.add(a);
  },
  keepApart(night, record, a, b) {
    night.change({ apart: [[night.nameOf(a), night.nameOf(b)]] });
    record.apart.add(pair(a, b));
  },
  allow(night, record, a, b) {
    // The route reconciles first, since the cards say who has answered.
    night.reconcile();
    night.change({ allow: [[night.nameOf(a), night.nameOf(b)]] });
    const hasAnswers = record.answers.has(`${a}>${b}`) || record.answers.has(`${b}>${a}`);
    if (!hasAnswers && !record.ruled.has(pair(a, b))) record.apart.delete(pair(a, b));
  },
  apartThenAllow(night, record, a, b) {
    ACTIONS.keepApart(night, record, a, b);
    ACTIONS.allow(night, record, a, b);
  },
  standingRule(night, record, a, b) {
    night.addRule('apart', [newGuest(a).contact, newGuest(b).contact]);
    record.ruled.add(pair(a, b));
  },
  bar: (night, _, a) => night.addRule('bar', [newGuest(a).contact]),
  deleteRules(night, record) {
    night.reconcile();
    night.rules.rules = [];
    for (const ruled of record.ruled) record.apart.add(ruled);
    record.ruled.clear();
  },
  merge(night, record, a, b) {
    night.reconcile();
    night.change({ merge: [{ keep: night.nameOf(a), remove: night.nameOf(b) }] });
    record.erased.add(b);
    for (const other of night.plan.guests.keys()) if (isApart(record, b, other)) record.apart.add(pair(a, other));
  },
  giveUpPlace: (night, _, a) => night.onCard(a, (card, room) => reply(card, room, false)),
  comeAfterAll: (night, _, a) => night.onCard(a, (card, room) => reply(card, room, true)),
  admit: (night, _, a) => night.change({ admit: [night.nameOf(a)] }),
  move: (night, _, _a, _b, day) => night.change({ date: `2026-04-1${day}` }),
  cancel: (night, _, _a, _b, choice) => night.change({ cancelled: choice === 0 }),
  undoRound: (night) => night.change({ round: Math.max(0, night.plan.round - 1) }),
  rename: (night, _, a) => night.change({ edit: [{ name: night.nameOf(a), to: { name: `${night.nameOf(a)}y` } }] }),
  nextRound: (night) => night.change({ round: night.plan.round + 1 }),
  anyRound: (night, _, _a, _b, round) => night.change({ round }),
  walkIn: (night) => night.change({ add: [newGuest(night.plan.guests.length)] }),
  absent: (night, _, a) => night.change({ absent: [night.nameOf(a)] }),
  present: (night, _, a) => night.change({ present: [night.nameOf(a)] }),
  replan: (night, _, _a, _b, round) => night.change({ fromRound: 1 + round, afresh: round % 2 === 0 }),
  close: (night, _, _a, _b, choice) => night.close({ matches: ['1', '2', 'all'][choice % 3] }),
  reopen: (night) => night.change({ reopen: true }),
  publish: (night) => night.commit(publish),
};

const steps = (names, most) =>
  fc.array(
    fc.record({ action: fc.constantFrom(...names), a: fc.nat(7), b: fc.nat(7), number: fc.nat(5), lags: fc.nat(3) }),
    { maxLength: most, size: 'max' },
  );
const fixed = (...actions) => fc.constant(actions.map((action) => ({ action, a: 0, b: 0, number: 2, lags: 1 })));
const ANY = Object.keys(ACTIONS);
/** Any action can come at any time. The fixed ones make sure that most nights get as far as sharing contacts. */
const script = fc.tuple(
  steps(ANY, 3),
  steps(['bothSayYes'], 8),
  steps(ANY, 8),
  fixed('close'),
  steps(ANY, 2),
  fixed('publish'),
  steps(ANY, 4),
);

test('in any night, a contact needs a standing mutual answer, a begun round stays, and no answer is lost', async () => {
  let contactsShown = 0;
  const play = async (size, parts) => {
    const night = new Night(Array.from({ length: size }, (_, index) => newGuest(index)));
    const record = { answers: new Map(), apart: new Set(), ruled: new Set(), erased: new Set(), contacts: new Map() };
    for (const { action, a, b, number, lags } of parts.flat()) {
      const before = night.plan;
      const count = night.cards.length;
      try {
        await ACTIONS[action](night, record, a % count, b % count, number);
      } catch (error) {
        if (!REFUSALS.some((kind) => error instanceof kind)) throw error;
      }
      // Now and then a fault leaves the cards behind, until the next step.
      if (lags > 0) night.reconcile();
      checkPast(before, night.plan);
      if (lags > 0) contactsShown += checkCards(night, record);
    }
  };
  await fc.assert(fc.asyncProperty(fc.integer({ min: 2, max: 6 }), script, play), { seed: 16, numRuns: NIGHTS });
  expect(contactsShown).toBeGreaterThan(NIGHTS);
});

function checkPast(before, after) {
  const begun = Math.min(before.round, after.round);
  deepStrictEqual(after.rounds.slice(0, begun), before.rounds.slice(0, begun), 'a round that had begun changed');
  const ahead = after.round > 0 ? after.rounds.slice(begun).flat() : [];
  ok(!ahead.some(({ first, second }) => areApart(after, first, second)), 'a pair who are kept apart will meet');
  if (before.published) deepStrictEqual(after.published, before.published, 'the published matches changed');
}

/** Gives how many contacts are shown. */
function checkCards(night, record) {
  const { answers, erased, contacts } = record;
  const { plan } = night;
  const stored = JSON.stringify([plan, night.cards]).toLowerCase();
  for (const guest of erased) ok(!stored.includes(`person${guest}x`), 'an erased guest is still stored');
  const slips = plan.closing?.result ? recipientsOf(plan, plan.closing.result) : [];
  let shown = 0;
  for (const a of [...plan.guests.keys()].filter((guest) => !erased.has(guest))) {
    const card = night.scorecard(a);
    const slip = slips.find(({ name }) => name === plan.guests[a].name) ?? {};
    const told = JSON.stringify([card, slip]);
    for (const b of [...plan.guests.keys()].filter((guest) => guest !== a && !erased.has(guest))) {
      const { decision, rating } =
        [...card.dates, ...(card.calledOff ?? [])].find(({ badge }) => badge === b + 1) ?? {};
      deepStrictEqual(decision && { decision, rating }, answers.get(`${a}>${b}`), 'an answer was lost or made up');
      const ahead = card.dates.some(({ badge, round }) => badge === b + 1 && round > plan.round);
      ok(!(ahead && isApart(record, a, b)), 'a card sends its guest to someone they are kept apart from');

      if (contacts.has(b)) ok(!told.includes(newGuest(b).contact), 'a contact was shown in place of the chosen one');
      if (!told.includes(contacts.get(b) ?? newGuest(b).contact)) continue;
      const said = [`${a}>${b}`, `${b}>${a}`].map((key) => answers.get(key)?.decision);
      const needed = card.matches?.some(({ badge }) => badge === b + 1) ? ['yes'] : ['yes', 'friend'];
      ok(
        card.state === 'published' && said.every((own) => needed.includes(own)) && !isApart(record, a, b),
        'a contact leaked',
      );
      shown++;
    }
  }
  return shown;
}
