import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { randomEvent } from '../support/events.ts';
import { classicFile } from './files.ts';
import { heading, race, row } from './measure.ts';

const WORK = [
  { name: '20,000 events of 10', count: 20_000, size: 10 },
  { name: 'one event of 2,000', count: 1, size: 2_000 },
];

/** This Node, and any other version on the PATH. */
const paths = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, 'node'))
  .filter(existsSync);
const NODES = new Map(
  [process.execPath, ...paths].map((node) => [/\d+/.exec(execFileSync(node, ['--version']))[0], node]),
);
const SCRIPTS = ['dist/matchmaker.js', join(import.meta.dirname, 'plain-script.mjs')];

const file = join(process.argv[2], 'classic.txt');
heading('Whole command', 'work', 'ratings', 'Node', 'ours, ms', 'plain script, ms', 'ratio');
for (const { name, count, size } of WORK) {
  for (const kind of ['realistic', 'uniform', 'all equal']) {
    writeFileSync(file, classicFile(Array.from({ length: count }, (_, seed) => randomEvent(kind, size, size, seed))));
    for (const [version, node] of NODES) {
      const runs = SCRIPTS.map(
        (script) => () => execFileSync(node, [script, file], { encoding: 'utf8', maxBuffer: 2 ** 28 }),
      );
      assert.deepEqual(...runs.map((solve) => solve().match(/Score = \d+/g)));
      const [ours, theirs] = race(5, ...runs);
      row(name, kind, version, ours, theirs, theirs / ours);
    }
  }
}
