import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addSignUps } from '../../lambda/evening/sign-up/sign-up.ts';
import { nextNumber, signUpStateOf } from '../../lambda/evening/sign-up/tickets.ts';
import { Night } from '../support/night.ts';

const step = fc.record({
  action: fc.constantFrom('look', 'look', 'draw', 'draw', 'enter', 'leave'),
  pick: fc.nat(),
  chance: fc.nat(99),
});

test('however sign-ups, leavers and the plan interleave, no place is given twice and no promise is broken', () => {
  const play = (places, steps) => {
    const night = new Night([], { signUp: { places: { All: places } } });
    const [drawn, looking] = [new Map(), []];
    const enter = () => night.commit((plan) => addSignUps(plan, [...drawn.values()], { earlier: [], lastAnswered: 0 }));
    const placed = () => night.plan.guests.filter(({ absent }) => !absent);
    for (const [at, { action, pick, chance }] of steps.entries()) {
      if (action === 'look')
        looking.push(nextNumber(signUpStateOf(night.plan).queues[0], new Set(drawn.keys()), chance / 100));
      if (action === 'draw' && looking.length > 0) {
        const [wanted] = looking.splice(pick % looking.length, 1);
        if (!drawn.has(wanted.number))
          drawn.set(wanted.number, {
            ...wanted,
            group: 0,
            card: `s${at}`,
            secret: '',
            guest: { name: `G${at}`, group: 'All' },
          });
      }
      if (action === 'enter') enter();
      if (action === 'leave' && placed().length > 0) night.change({ remove: [placed()[pick % placed().length].name] });
      expect(placed().length).toBeLessThanOrEqual(places);
    }
    enter();
    const waiting = night.plan.guests.filter((guest) => guest.waiting).map(({ card }) => card);
    expect([...drawn.values()].filter(({ isPromised, card }) => isPromised && waiting.includes(card))).toEqual([]);
    expect(night.plan.guests).toHaveLength(drawn.size);
    expect(placed().length).toBe(waiting.length > 0 ? places : Math.min(places, placed().length));
  };
  fc.assert(fc.property(fc.integer({ min: 1, max: 4 }), fc.array(step, { maxLength: 40, size: 'max' }), play), {
    seed: 20,
    numRuns: 400,
  });
});

test('the waiting list has an end', () => {
  expect(() => nextNumber({ placed: 1, listed: 2 }, new Set([1, 2]), 0)).toThrow('the waiting list is full');
});
