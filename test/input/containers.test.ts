import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { write } from '../../lib/index.ts';
import {
  couplesOf,
  EXAMPLE_TEXT,
  EXAMPLES,
  example,
  lines,
  oneCouple,
  problemsOf,
  refusalOf,
  resultOf,
  warningsOf,
  workbook,
} from '../support/files.ts';

const MIB = 2 ** 20;

test.each(EXAMPLES)('%s gives the example matching, with no warning', async (name) => {
  const result = await resultOf(example(name));
  expect([write(result, 'text'), result.warnings]).toEqual([EXAMPLE_TEXT, []]);
});

describe('code pages', () => {
  test.each([
    ['windows-1252', 'Ren\xe9e O\x92Neil-\x8aimon', 'Renée O’Neil-Šimon'],
    ['macintosh', 'Ren\x8ee M\x9fller', 'Renée Müller'],
    ['windows-1250', '\xa3ukasz Wa\xb3\xeasa', 'Łukasz Wałęsa'],
    ['windows-1251', '\xc8\xe2\xe0\xed', 'Иван'],
    ['shift_jis', '\x8e\x52\x93\x63\x82\xb3\x82\xad\x82\xe7', '山田さくら'],
    ['euc-kr', '\xb1\xe8\xb9\xce\xc1\xd8', '김민준'],
    ['gbk', '\xcd\xf5\xd0\xe3\xd3\xa2', '王秀英'],
  ])('reads %s, and says so', async (codePage, bytes, name) => {
    const file = Buffer.from(oneCouple(5, bytes), 'latin1');
    expect(await couplesOf(file)).toEqual([`${name} 5 Bea 10`]);
    expect(await warningsOf(file)).toEqual([expect.stringContaining(`read as ${codePage}`)]);
  });

  test('reads a file that was edited in two encodings', async () => {
    const file = Buffer.from(lines('rater,rated,rating', 'Zo\xc3\xab,Al,5', 'Al,Zo\xeb,6'), 'latin1');
    expect(await couplesOf(file)).toEqual(['Zoë 5 Al 6']);
  });
});

describe('CSV', () => {
  test('counts rows as a spreadsheet does, when a cell holds a line break', async () => {
    const file = lines('rater,rated,rating,notes', 'Al,Cy,8,"two\nlines"', 'Cy,Al,x,');
    expect((await problemsOf(file))[0].line).toBe(3);
  });

  test("refuses a quotation mark that would swallow the file's rest", async () => {
    expect(await refusalOf(`${oneCouple(5)}"Ed,Bea,4\nBea,Ed,4\n`)).toContain('Row 4: A value opens with a quotation');
  });
});

describe('a Markdown fence', () => {
  const fenced = (language, text) => `\`\`\`${language}\n${text}\n\`\`\`\n`;

  test.each([
    ['json', '[{"rater": "Al", "rated": "Cy", "rating": 8}, {"rater": "Cy", "rated": "Al", "rating": 9}]'],
    ['', 'Rater,Rated,Rating\nAl,Cy,8\nCy,Al,9'],
  ])('round a "%s" file is dropped', async (language, text) => {
    expect(await couplesOf(fenced(language, text))).toEqual(['Al 8 Cy 9']);
  });

  test('still counts as a line', async () => {
    expect(await refusalOf(fenced('csv', 'Rater,Rated,Rating\nAl,Cy,8\nCy,Al,12'))).toContain('Row 4');
  });
});

describe('JSON', () => {
  test('may be a bare list, with null for a blank', async () => {
    const entry = (from, to, score) => ({ from, to, score });
    const file = JSON.stringify([entry('Al', 'Cy', 8), entry('Cy', 'Al', '9'), entry('Al', 'Di', null)]);
    expect(await couplesOf(file)).toEqual(['Al 8 Cy 9']);
  });

  test.each([
    ['[\n{"rater": "Al", "rated": "Cy", "rating": 12}]', 'Line 2, "rating": Found "12"'],
    ['[\n{"rater": "Al", "rated": "Cy", "rating": [7]}]', 'Line 2, "rating": Found "[…]"'],
    ['[{"rater": "Al",\n\n"rated" "Cy"}]', "Line 3: This isn't valid JSON"],
    ['{"version": 2, "ratings": []}', 'Expected version 1'],
    ['{"people": []}', 'The JSON holds no ratings'],
    ['['.repeat(100_000), 'Found "[…]"'],
  ])('refuses case %#', async (file, message) => {
    expect(await refusalOf(file)).toContain(message);
  });
});

describe('XLSX', () => {
  async function edited(change, level = 0) {
    const parts = unzipSync(await workbook({ Ratings: oneCouple(5).trim().split('\n') }));
    const name = 'xl/worksheets/sheet1.xml';
    return Buffer.from(zipSync({ ...parts, [name]: Buffer.from(change(strFromU8(parts[name]))) }, { level }));
  }
  const withRating = (cell) => edited((xml) => xml.replace(/<c r="C2".*?<\/c>/, cell));

  test("reads a formula's value, and refuses its error", async () => {
    expect(await couplesOf(await withRating('<c r="C2"><f>3+4</f><v>7</v></c>'))).toEqual(['Al 7 Bea 10']);
    expect(await refusalOf(await withRating('<c r="C2" t="e"><v>#N/A</v></c>'))).toContain('column C: Found "#N/A"');
  });

  test.each(['<v/>', '<v></v>', ''])("doesn't take a formula that ends in '%s' for a blank", async (value) => {
    expect(await refusalOf(await withRating(`<c r="C2"><f>3+4</f>${value}</c>`))).toContain('column C: Found "=3+4"');
  });

  test('takes a formula whose value is empty text for a blank', async () => {
    expect(await couplesOf(await withRating('<c r="C2" t="str"><f>""</f><v></v></c>'))).toEqual([]);
  });

  test('reads rows and cells that have no address', async () => {
    const bare = (xml) => xml.replace(/ r="\w+"/g, '').replace(/<row[^>]*>/g, '<row/>$&<c/>');
    expect(await couplesOf(await edited(bare))).toEqual(['Al 5 Bea 10']);
    const faulty = await edited((xml) => bare(xml).replace('<v>5</v>', '<v>11</v>'));
    expect(await refusalOf(faulty)).toContain('row 4, column D: Found "11"');
  });

  test('reads a worksheet of any height, and counts its rows truly', async () => {
    const row = (line, ...texts) => {
      const cells = texts.map((text, column) => `<c r="${'ABC'[column]}${line}" t="str"><v>${text}</v></c>`);
      return `<row r="${line}">${cells.join('')}</row>`;
    };
    const formatted = Array.from({ length: 700_000 }, (_, index) => `<row r="${100_002 + index}" ht="20"/>`).join('');
    const tall = (rating, between) => {
      const rows = [
        row(100_000, 'Cy', 'Di', 4),
        row(100_001, 'Di', 'Cy', 6),
        between,
        row(1_048_576, 'Al', 'Di', rating),
      ];
      return edited((xml) => xml.replace('</sheetData>', `${rows.join('')}</sheetData>`));
    };
    expect(await couplesOf(await tall(1, formatted))).toEqual(['Al 5 Bea 10', 'Cy 4 Di 6']);
    expect(await problemsOf(await tall('x', ''))).toMatchObject([{ line: 1_048_576 }]);
  });

  test('refuses one that unpacks past the limit', async () => {
    const file = await edited((xml) => xml + ' '.repeat(64 * MIB), 1);
    expect(file.length).toBeLessThan(MIB);
    expect(await refusalOf(file)).toBe('Unpacked, the workbook is too large. The limit is 64 MiB.');
  });

  test('counts missing addresses towards that limit', async () => {
    const rows = `<row>${'<c></c>'.repeat(2000)}</row>`.repeat(2000);
    const file = await edited((xml) => xml.replace('</sheetData>', `${rows}</sheetData>`));
    expect(await refusalOf(file)).toBe('Unpacked, the workbook is too large. The limit is 64 MiB.');
  });

  test('refuses a value so far off that the empty cells would fill the memory', async () => {
    const far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';
    expect(await refusalOf(await edited((xml) => xml.replace('</sheetData>', far)))).toContain('too many cells');
  });

  test.each([
    ['cut off', example('two-charts.xlsx').subarray(0, 3000), 'The workbook is damaged'],
    ['an ODS file', zipSync({ 'content.xml': strToU8('<x/>') }), 'OpenDocument (ODS) file. In LibreOffice'],
    ['a Numbers file', zipSync({ 'Index/Document.iwa': strToU8('x') }), 'Apple Numbers file. In Numbers'],
    ['an old XLS', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'Save it as XLSX'],
  ])('says what to do with one that is %s', async (_, file, message) => {
    expect(await refusalOf(file)).toContain(message);
  });
});

describe('limits', () => {
  const table = (count, row) =>
    `event,rater,rated,rating\n${Array.from({ length: count }, (_, n) => row(n)).join('\n')}`;

  test.each([
    ['bytes', () => Buffer.alloc(64 * MIB + 1, 'a'), 'The file is too large. The limit is 64 MiB.'],
    ['people a side', () => table(2001, (n) => `1,Al,W${n},5`), '2,001 people on one side. The limit is 2,000.'],
    ['pairs', () => table(6000, (n) => `${n % 3},M${n},W${n},5`), 'too many possible pairs in all'],
    ['events', () => table(50_001, (n) => `${n},Al,Cy,5`), 'too many events. The limit is 50,000.'],
    [
      'text',
      () => `50000\n${`1 ${'A'.repeat(200)} ${'B'.repeat(200)} 5 6\n`.repeat(50_000)}`,
      'too many characters in all',
    ],
    ['columns', () => `${'a,'.repeat(400_000)}\n`, '400,000 columns wide. The limit is 16,384.'],
    ['a name', () => oneCouple(5, 'x'.repeat(201)), 'The limit is 200 characters.'],
  ])('names the limit on %s', async (_, file, message) => {
    expect(await refusalOf(file())).toContain(message);
  });

  test('many findings of one kind are one message with a count', async () => {
    expect(await refusalOf(table(999, () => '1,Al,Cy,7 or 8'))).toMatch(
      /^Row 2.*"7 or 8".*the first of 999 like it\.$/,
    );
    expect(await warningsOf(`${oneCouple(5)}${'Al,,5\n'.repeat(250)}`)).toEqual([
      expect.stringContaining('the first of 250 like it'),
    ]);
  });
});
