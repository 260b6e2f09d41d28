import { expect, test } from 'vitest';
import { contactParts } from '../../lambda/page/card/contact-parts.ts';
import { momentOf } from '../../lambda/page/shared/moment.ts';

test.each([
  ['ann@example.com', ['mailto:ann@example.com']],
  ['Ann <ann+x@example.com>, +44 (0)20 7946 0000', ['Ann <', 'mailto:ann%2Bx@example.com', 'tel:+442079460000']],
  ['(555) 010-0123 or @ann_19900101', ['tel:5550100123', 'or @ann_19900101']],
  ['https://example.com/@ann', ['https://example.com/@ann']],
  ['ann@example.com?bcc=bo', ['mailto:ann@example.com%3Fbcc%3Dbo']],
  ['javascript:alert(1)', ['javascript:alert(1)']],
])('the contact %s is cut into %j', (contact, expected) => {
  const parts = contactParts(contact);
  expect(parts.map(({ href, text }) => href ?? text)).toEqual(expected);
  for (const { href = 'tel:' } of parts) expect(href).toMatch(/^(mailto|tel|https):/);
});

test.each([
  [0, { state: 'ready', left: 300_000 }, { phase: 'before', seating: 1, ended: 0 }],
  [2, { state: 'running', left: 61_000 }, { phase: 'round', seating: 2, ended: 1, left: 1_000 }],
  [2, { state: 'paused', left: 5_000 }, { phase: 'round', seating: 2, left: 5_000 }],
  [2, { state: 'running', left: 60_000 }, { phase: 'between', seating: 3, ended: 2 }],
  [2, { state: 'running', left: 90_000, isBreak: true }, { phase: 'break', seating: 3, ended: 2 }],
  [2, { state: 'running', left: 1_000, isBreak: true }, { phase: 'between', seating: 3 }],
  [3, { state: 'running', left: 1_000 }, { phase: 'over', seating: undefined, ended: 3 }],
])('a minute after hearing of round %i of 3 with %j, it is %j', (round, timer, moment) => {
  expect(momentOf({ round, rounds: 3, timer, heardAt: 1_000 }, 61_000)).toMatchObject(moment);
});
