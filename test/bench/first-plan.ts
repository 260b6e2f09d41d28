// One night in a fresh process: prints the CPU time of its first plan, a review, a walk-in's repair and a later plan.
import { readFileSync } from 'node:fs';
import { planNight } from '../../lambda/rounds/plan.ts';
import { repairNight } from '../../lambda/rounds/repair.ts';
import { reviewNight } from '../../lambda/rounds/review.ts';

/** It counts every thread, so the compiler's and the garbage collector's work is in it. */
function timed(work) {
  const started = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(started);
  return [(user + system) / 1000, result];
}

const night = JSON.parse(readFileSync(0, 'utf8'));
const started = performance.now();
const [plan, rounds] = timed(() => planNight(night, []));
const elapsed = performance.now() - started;
const [review, { quality }] = timed(() => reviewNight(night, rounds, 0));
const withWalkIn = { ...night, guests: [...night.guests, { ...night.guests[0], name: 'Walk-in' }] };
const [repair] = timed(() => repairNight(withWalkIn, rounds.slice(0, 2), rounds.slice(2)));
const again = Math.min(...[1, 2, 3].map(() => timed(() => planNight(night, []))[0]));
console.log(JSON.stringify({ elapsed, plan, again, review, repair, quality }));
