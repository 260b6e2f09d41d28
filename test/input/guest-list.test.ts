import { expect, test } from 'vitest';
import { readGuestList } from '../../lambda/input/guest-list/read.ts';
import { lines, workbook } from '../support/files.ts';

const listIn = (file) => readGuestList(Buffer.from(file), 5);
const guestsIn = async (file) =>
  (await listIn(file)).guests.map((guest) => Object.values(guest).filter(Boolean).join(' | '));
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
