// The first three aims of a plan as one integer program, solved by HiGHS.

import loadHighs from 'highs';
import { datesOf, openPairs } from './rules.ts';

const highs = await loadHighs();

/** The best `worstOff`, `dates` and `rounds` for a whole night, or nothing if time runs out. */
export function bestByProgram(night, past = [], seconds = 60) {
  const { guests, tables = guests.length, mostRounds = 50 } = night;
  const pairs = openPairs(night, past);
  const pairsOf = guests.map((_, guest) => [...pairs.keys()].filter((pair) => pairs[pair].includes(guest)));
  const had = guests.map((_, guest) => datesOf(past, guest).length);
  const wished = pairsOf.map(({ length }, guest) => had[guest] + length);
  // By Vizing's theorem, and since rounds can be evened out, this many always hold every pair.
  const enough = Math.max(1 + Math.max(...pairsOf.map(({ length }) => length)), Math.ceil(pairs.length / tables));
  const rounds = [...Array(Math.max(0, Math.min(enough, mostRounds - past.length))).keys()];
  const most = Math.max(...wished);

  const meets = (somePairs, someRounds = rounds) =>
    somePairs.flatMap((pair) => someRounds.map((round) => `x${pair}_${round}`));
  const total = (names, weight = 1) => names.map((name) => `+ ${weight} ${name}`).join(' ');
  const everyPair = [...pairs.keys()];
  const played = rounds.map((round) => `played${round}`);
  const dateWorth = rounds.length + 1;
  const constraints = [
    ...everyPair.map((pair) => `${total(meets([pair]))} + 0 worst <= 1`),
    ...rounds.map((round) => `${total(meets(everyPair, [round]))} - ${tables} played${round} <= 0`),
    ...rounds.slice(1).map((round) => `played${round} - played${round - 1} <= 0`),
    ...pairsOf.flatMap((own, guest) => [
      ...rounds.map((round) => `${total(meets(own, [round]))} - played${round} <= 0`),
      `${total(meets(own))} - ${own.length} metAll${guest} >= 0`,
      `${total(meets(own))} + ${most} metAll${guest} - worst >= ${-had[guest]}`,
    ]),
  ];
  const binaries = [...meets(everyPair), ...played, ...guests.map((_, guest) => `metAll${guest}`)];
  const program = `Maximize
    ${dateWorth * (pairs.length + 1)} worst ${total(meets(everyPair), dateWorth)} ${played.map((name) => `- ${name}`).join(' ')}
    Subject To\n${constraints.join('\n')}
    Bounds\nworst <= ${most}
    General\nworst
    Binary\n${binaries.join(' ')}
    End`;

  const { Status, Columns } = highs.solve(program, { time_limit: seconds, mip_rel_gap: 0 });
  if (Status !== 'Optimal') return undefined;
  const count = (names) => Math.round(names.reduce((sum, name) => sum + Columns[name].Primal, 0));
  return {
    worstOff: count(['worst']),
    dates: past.flat().length + count(meets(everyPair)),
    rounds: past.length + count(played),
  };
}
