import { expect, test } from 'vitest';
import { addressIn, contactProblem } from '../../lambda/common/address.ts';
import { findKey, mendedPath } from '../../lambda/common/link-keys.ts';

test.each([
  ['mailto:ada@example.com', 'ada@example.com'],
  ['MAILTO:ada@example.com?subject=Hi', 'ada@example.com'],
  ['ada@example.com <mailto:ada@example.com>', 'ada@example.com'],
  ['Email: "ada@example.com".', 'ada@example.com'],
  ['‘ada@example.com’,', 'ada@example.com'],
  ['di.o’neil@example.com!', "di.o'neil@example.com"],
  ['07700 900123 / ed@Müller.example', 'ed@xn--mller-kva.example'],
  ['ed+dates@пример.рф', 'ed+dates@xn--e1afmkfd.xn--p1ai'],
])('%s is reached at %s', (contact, address) => {
  expect([addressIn(contact), contactProblem(contact)]).toEqual([address, undefined]);
});

test.each([
  'jo..x@example.com',
  '.jo@example.com',
  'jo.@example.com',
  'noah@example',
  'noah@example,com',
  'noah@@example.com',
  'noah@ example.com',
  'noah@-example.com',
  'noah@example.c',
  'a@example.com, b@example.com',
])('%s is flagged', (contact) => {
  expect([addressIn(contact), contactProblem(contact)]).toEqual([undefined, expect.any(String)]);
});

test.each(['', '07700 900123', '@ada', 'insta:@ada.l', '@ada@mastodon.social', 'https://example.com/@ada'])(
  '"%s" is no address, and no problem',
  (contact) => expect([addressIn(contact), contactProblem(contact)]).toEqual([undefined, undefined]),
);

const KEY = `${'a1'.repeat(12)}.12.${'Ab-_'.repeat(5)}wxyz`;

test.each([
  `#${KEY}.`,
  `#${KEY})`,
  `#${KEY}?utm_source=x`,
  `?fbclid=1#${KEY}%22`,
  `%2523${KEY}`,
  `#${KEY.replaceAll('.', '%2E')}`,
])('a key is found in /card%s', (ending) => expect(findKey('card', `/card${ending}`)).toBe(KEY));

test.each([
  [`/card%23${KEY}).`, `/card#${KEY}`],
  ['/card/', '/card'],
  ['/JOIN.', '/join'],
  ['/cards', undefined],
  ['//example.com/card', undefined],
])('%s was meant to be %s', (path, meant) => expect(mendedPath(path)).toBe(meant));
