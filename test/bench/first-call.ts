// One solver in a fresh process: prints the time of its first call, and the median of the calls after it.
import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { munkres } from 'munkres';
import { solve } from '../../dist/index.js';
import { POINT } from '../../lambda/matching/model.ts';
import { costMatrix, totalsOf } from '../support/oracles.ts';
import { median, milliseconds } from './measure.ts';

/** `prepare` and `totals` aren't timed, so the peers are handed their input ready. */
const SOLVERS = {
  ours: {
    prepare: (event) => ({ events: [event], warnings: [] }),
    run: solve,
    totals: (_, { events: [{ pairs, score, difference }] }) => ({
      couples: pairs.length,
      score: Math.round(score * POINT),
      difference: Math.round(difference * POINT),
    }),
  },
  munkres: { prepare: costMatrix, run: munkres, totals: totalsOf },
};

const [name, repeats] = process.argv.slice(2);
const { prepare, run, totals } = SOLVERS[name];
const event = deserialize(readFileSync(0));
const input = prepare(event);
const answers = [];
const [first, ...later] = Array.from({ length: 1 + Number(repeats) }, () =>
  milliseconds(() => answers.push(run(input))),
);
console.log(JSON.stringify({ first, warm: median(later), totals: totals(event, answers[0]) }));
