import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { EXAMPLE_TEXT, oneCouple, SAMPLE, SAMPLE_TEXT } from '../support/files.ts';

function matchmaker(args, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [manifest.bin.matchmaker, ...args], { input });
  return { status, stdout: stdout.toString(), stderr: stderr.toString() };
}

test('solves standard input, or a file', () => {
  expect(matchmaker([], SAMPLE)).toEqual({ status: 0, stdout: SAMPLE_TEXT, stderr: '' });
  expect(matchmaker(['events/inputs/two-charts.xlsx'])).toEqual({ status: 0, stdout: EXAMPLE_TEXT, stderr: '' });
});

test('takes a format, a solver and columns', () => {
  const args = ['--format', 'json', '--solver=assignment', '--columns', 'rating=Spark, really'];
  const { stdout } = matchmaker(args, oneCouple(4).replace('rating', '"Spark, really"'));
  expect(JSON.parse(stdout).events).toMatchObject([{ score: 4, solver: 'assignment' }]);
});

test('keeps warnings out of the result', () => {
  expect(matchmaker([], `${oneCouple(4)}Al,,5`)).toEqual({
    status: 0,
    stdout: 'Matching #1: Maximum Score = 4.\n\nAl Bea\n\n\n',
    stderr: 'Warning: Row 4: Nobody is rated on this row, so it was skipped.\n',
  });
});

test('refuses a file whole, with its problems and no stack trace', () => {
  expect(matchmaker([], SAMPLE.replace('9 4', '9 x'))).toEqual({
    status: 1,
    stdout: '',
    stderr: 'Line 14: Found "x". Expected a rating, a whole number from 1 to 10.\n',
  });
});

test('prints each question with flags that a shell passes back as they are', () => {
  const file = 'Name,Date,Rating,"It\'s $HOME = `id`?"\nAl,Bea,5,-Keen\nBea,Al,6,-Keen\nAl,Cy,7,Meh\nCy,Al,8,-Keen';
  const { status, stderr } = matchmaker([], file);
  const flags = [/^ {2}(--means='-Keen.*=yes')/m, /^ {2}(--means='Meh.*=no')/m].map((flag) => flag.exec(stderr)[1]);
  const command = `"${process.execPath}" ${manifest.bin.matchmaker} ${flags.join(' ')}`;
  const answered = spawnSync('sh', ['-c', command], { input: file, encoding: 'utf8' });
  expect([status, answered.status, answered.stderr]).toEqual([1, 0, '']);
  expect(answered.stdout).toContain('\nAl Bea\n');
});

test('reads several files as one, and writes to a file that is none of them', () => {
  const folder = mkdtempSync(join(tmpdir(), 'matchmaker-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [men, women, output] = ['men.csv', 'women.csv', 'out.json'].map((name) => join(folder, name));
  writeFileSync(men, 'rater,rated,rating\nAl,Bea,4');
  writeFileSync(women, 'rater,rated,rating\nBea,Al,6');
  expect(matchmaker([men, women, '-f', 'json', '-o', output])).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(JSON.parse(readFileSync(output, 'utf8')).events).toMatchObject([{ score: 4 }]);
  expect(matchmaker([men, women, '-o', men])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is an input'),
  });
});

test('names an unknown flag in plain words', () => {
  expect(matchmaker(['--lest', '4']).stderr).toBe('There is no option --lest.\nRun "matchmaker --help" for usage.\n');
});

test.each([
  ['--least'],
  ['--least', '11'],
  ['--matches', '0'],
  ['--format', 'pdf'],
  ['--solver', 'magic'],
  ['--columns', 'who=A'],
  ['a', 'b'],
  ['missing.csv'],
])('exits with 2 for %s', (...args) => {
  expect(matchmaker(args, SAMPLE)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('--help') });
});

test('prints its help and version', () => {
  expect(matchmaker(['--help']).stdout).toContain('Usage: matchmaker [FILE...]');
  expect(matchmaker(['--version']).stdout).toBe(`${manifest.version}\n`);
});
