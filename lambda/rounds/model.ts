export const MOST_GUESTS = 500;
export const MOST_ROUNDS = 50;

/** What planning needs to know about a guest. */
export interface Attendee {
  readonly name: string;
  readonly group?: string;
  readonly seeks?: readonly string[];
  readonly absent?: boolean;
}

/** Two guests, by their index. With two groups, the first is the one who stays seated. */
export type Pair = readonly [number, number];

export interface Meeting {
  readonly table: number;
  readonly first: number;
  readonly second: number;
}

export type Round = readonly Meeting[];
