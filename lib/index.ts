export type { Columns, ReadOptions } from '../lambda/input/options.ts';
export { type NamedFile, read } from '../lambda/input/read.ts';
export type { Friends, Input, Problem } from '../lambda/matching/model.ts';
export type { Question, Reading } from '../lambda/matching/reading.ts';
export { RefusalError } from '../lambda/matching/refusal.ts';
export type { Couple, Matching, Result, Unmatched } from '../lambda/matching/result.ts';
export { type SolveOptions, type Solver, solve } from '../lambda/matching/solve.ts';
export type { Format } from '../lambda/output/formats.ts';
export { write } from '../lambda/output/write.ts';
