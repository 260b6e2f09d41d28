import { expect, test } from 'vitest';
import { readGuestList } from '../../lambda/input/guest-list/read.ts';
import { lines, workbook } from '../support/files.ts';

const listIn = (file, options) => readGuestList(Buffer.from(file), 5, options);
const guestsIn = async (file, options) =>
  (await listIn(file, options)).guests.map((guest) => Object.values(guest).filter(Boolean).join(' | '));
const TWO = ['Ann Lee | ann@example.com | Women', 'Bo Kim | 07700 900123 | Men'];

test.each([
  ['typed lines', lines('Name, Contact, Group', 'Ann Lee, ann@example.com, Women', 'Bo Kim, 07700 900123, Men')],
  ['pasted cells with no header', lines('Ann Lee\tann@example.com\tWomen', 'Bo Kim\t07700 900123\tMen')],
  [
    'a ticket export',
    lines(
      'Spring Social',
      'Order;First name;Last name;Gender;Email;Phone',
      '71;Ann;Lee;Women;ann@example.com;',
      '72;Bo;Kim;Men;;07700 900123',
    ),
  ],
  [
    'JSON',
    JSON.stringify([
      { name: 'Ann Lee', contact: 'ann@example.com', group: 'Women' },
      { name: 'Bo Kim', contact: '07700 900123', group: 'Men' },
    ]),
  ],
  [
    'a workbook',
    await workbook({
      Notes: ['Bring pens'],
      Guests: ['Name,Contact,Group', 'Ann Lee,ann@example.com,Women', 'Bo Kim,07700 900123,Men'],
    }),
  ],
])('reads %s', async (_, file) => {
  expect(await guestsIn(file)).toEqual(TWO);
});

test('reads bare names, and takes none of them for a header', async () => {
  expect(await guestsIn(lines('Mark', 'Guy', '', 'Inés'))).toEqual(['Mark', 'Guy', 'Inés']);
});

test('whom a guest seeks is put in the words of the groups', async () => {
  const file = lines('Name,Gender,Interested in', 'Ann,Woman,Men', 'Bo,Man,Men & women', 'Cy,Non-binary,Everyone');
  expect(await guestsIn(file)).toEqual([
    'Ann | Woman | Man',
    'Bo | Man | Man,Woman',
    'Cy | Non-binary | Woman,Man,Non-binary',
  ]);
});

test('says which columns were left out', async () => {
  expect((await listIn(lines('Name,Diet', 'Ann,vegan', 'Bo,none'))).warnings).toEqual([
    expect.stringContaining('Left out: "Diet"'),
  ]);
});

test.each([
  ['', 'empty'],
  [lines('Name,Email', 'Ann,a@example.com', ',b@example.com'), 'Row 3, column A: Found no name'],
  [lines(...'ABCDEF'), 'The limit is 5 guests'],
])('refuses a wrong list (%#)', async (file, cause) => {
  await expect(listIn(file)).rejects.toThrow(cause);
});

const PEOPLE = ['Ann Lee', 'Bo Kim', 'Cy Roy', 'Di Fox', 'Ed Law', 'Flo May'];
/** The last of six tickets is cancelled, and each two are one order. */
const tickets = (header, row) =>
  lines(
    header,
    ...PEOPLE.map((name, at) =>
      row({
        name,
        email: `g${at}@example.com`,
        buyer: PEOPLE[at & 6],
        order: 10987650000 + (at & 6),
        isMan: at % 2 === 1,
        isOff: at === 5,
        at,
      }),
    ),
  );
const coming = (women, men) =>
  PEOPLE.slice(0, 5).map((name, at) => `${name} | g${at}@example.com | ${at % 2 ? men : women}`);
const questionsOn = (file, options) =>
  listIn(file, options).catch(({ reading }) => reading.questions.map(({ about }) => about));

test.each([
  [
    'Order #,Buyer name,Buyer email,Ticket holder,Email,Ticket type,Status',
    (own) =>
      `${own.order},${own.buyer},${own.order}@example.com,${own.name},${own.email},${own.at < 2 ? 'Early bird' : 'Standard'} (${own.isMan ? 'men' : 'women'}),${own.isOff ? 'Refunded' : 'Attending'}`,
  ],
  [
    'Bestellnummer,Vorname,Name,E-Mail,Ticketart,Storno',
    (own) =>
      `${own.order},${own.name.replace(' ', ',')},${own.email},${own.isMan ? 'Herren' : 'Damen'},${own.isOff ? 'storniert' : ''}`,
  ],
  [
    'Name,Email,Financial Status,Lineitem name,Billing Name',
    (own) =>
      `#10${own.at},${own.email},${own.isOff ? 'voided' : 'paid'},${own.isMan ? "Men's" : "Women's"} ticket,${own.name}`,
  ],
])('an export headed %s gives those who are coming, in their groups', async (header, row) => {
  expect(await guestsIn(tickets(header, row))).toEqual(coming('Women', 'Men'));
});

test('unknown statuses and ticket types are asked about, and several types can be one group', async () => {
  const file = tickets(
    'Tilaus,Nimi,Posti,Ticket,Status',
    (own) =>
      `${own.order},${own.name},${own.email},${own.isMan ? 'Blue' : own.at ? 'Red' : 'Early red'},${own.isOff ? 'Peruttu' : 'Paid'}`,
  );
  const means = [
    ['Early red under Ticket', 'Red'],
    ['Blue under Ticket', 'Blue'],
    ['Red under Ticket', 'Red'],
    ['Peruttu under Status', 'not coming'],
  ];
  expect(await questionsOn(file)).toEqual(means.map(([about]) => about));
  expect(await guestsIn(file, { means })).toEqual(coming('Red', 'Blue'));
});

test('a header in unknown words is asked about, where nothing else gives it away', async () => {
  const file = lines('Kuka,Ryhmä', 'Ann,A', 'Bo,B', 'Cy,A', 'Di,B');
  expect(await questionsOn(file)).toContain('first row');
  expect(await guestsIn(file, { means: [['first row', 'header']], columns: { group: 'B' } })).toEqual([
    'Ann | A',
    'Bo | B',
    'Cy | A',
    'Di | B',
  ]);
});

test('points out an order for two, one name twice and one email twice', async () => {
  const { warnings } = await listIn(
    lines(
      'Name,Email,Quantity',
      'Ann,a@example.com,2',
      'Bo,b@example.com,1',
      'bo,c@example.com,1',
      'Cy,C@example.com,1',
    ),
  );
  expect(warnings).toEqual(
    ['"Ann" has an order for 2', '2 guests are called "Bo"', '"bo" and "Cy" have the same contact'].map((text) =>
      expect.stringContaining(text),
    ),
  );
});

test('reads who stays, ages and other groups, from cells or from JSON', async () => {
  const guests = [
    { name: 'Ann', group: 'women', also: ['non-binary'], stays: true, age: 31, ages: [28, 40] },
    { name: 'Bo', group: 'men', age: 45, ages: [35, 120] },
  ];
  const file = lines('Name,Group,Also,Stays,Age,Ages', 'Ann,women,non-binary,yes,31,28-40', 'Bo,men,,no,45,35+');
  expect((await listIn(file)).guests).toEqual(guests);
  expect((await listIn(JSON.stringify(guests))).guests).toEqual(guests);
  await expect(listIn(file.replace('28-40', 'young'))).rejects.toThrow('Row 2, column F: Found "young"');
});

test('an address beside a name, and a handle, are contacts', async () => {
  expect(await guestsIn(lines('Ann Lee <ann@example.com>', 'Bo'))).toEqual(['Ann Lee | ann@example.com', 'Bo']);
  expect(await guestsIn(lines('Name,Discord', 'Ann,owl', 'Bo,fox'))).toEqual(['Ann | owl', 'Bo | fox']);
});
