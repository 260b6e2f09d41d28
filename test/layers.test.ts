import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';

/** A folder may import only from the rows below its own. */
const LAYERS = [
  ['aws'],
  ['routes'],
  ['page', 'jobs'],
  ['evening'],
  ['rounds', 'input', 'output'],
  ['matching'],
  ['words'],
  ['common'],
];
const layerOf = (folder) => LAYERS.findIndex((folders) => folders.includes(folder));

function importsIn(folder) {
  const files = readdirSync(join('lambda', folder), { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  return files.flatMap((file) => {
    const path = join('lambda', folder, file);
    const targets = [...readFileSync(path, 'utf8').matchAll(/(?:from |import[ (])'([^']+)'/g)];
    return targets.map(([, target]) => ({ path, target }));
  });
}

test.each(LAYERS.flat())('lambda/%s imports only from below, and only aws uses the SDK', (folder) => {
  const isAllowed = ({ path, target }) => {
    if (!target.startsWith('.')) return folder === 'aws' || !target.startsWith('@aws-sdk/');
    const [other] = relative('lambda', join(dirname(path), target)).split('/');
    return other === folder || other === '..' || layerOf(other) > layerOf(folder);
  };
  const imports = importsIn(folder);
  expect([imports.length > 0, imports.filter((own) => !isAllowed(own))]).toEqual([true, []]);
});
