import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { script } from '../support/scripts.ts';

const PARTS = [
  'small-events',
  'large-events',
  'pools',
  'slow-shapes',
  'whole-command',
  'largest-files',
  'rounds',
  'serve',
  'evenings',
  'sign-ups',
  'mail',
  'cold-start',
];

const names = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
if (!names.every((name) => PARTS.includes(name))) {
  console.error(`Usage: npm run bench [-- PART...], where a part is one of ${PARTS.join(', ')}`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
// A process each, so that no part inherits another's heap or compiled code.
for (const name of names) {
  const folder = mkdtempSync(join(tmpdir(), 'matchmaker-bench-'));
  const { status } = spawnSync(process.execPath, script(join(import.meta.dirname, `${name}.ts`), folder), {
    stdio: 'inherit',
  });
  rmSync(folder, { recursive: true });
  if (status !== 0) process.exitCode = 1;
}
