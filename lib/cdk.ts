export { Matchmaker } from './stack/matchmaker.ts';
export type { MatchmakerProps } from './stack/props.ts';
