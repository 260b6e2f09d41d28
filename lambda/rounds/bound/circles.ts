import { evenGraph } from '../../matching/blossom/graph.ts';
import { heaviestMatching } from '../../matching/blossom/solve.ts';
import { NOBODY } from '../../matching/model.ts';
import { type Outlook, sum } from '../outlook.ts';

/** Some guests, who can't have more than `datesARound` among themselves. */
export interface Crowd {
  readonly pairs: number;
  readonly datesARound: number;
}

/** Guests who are linked by possible dates, and have none with anyone else: a connected component. */
export interface Circle {
  readonly members: readonly number[];
  /** The whole circle first, and then ever smaller and denser parts of it. */
  readonly crowds: readonly Crowd[];
}

export function circlesOf(outlook: Outlook): Circle[] {
  const { toMeet } = outlook;
  const isPlaced = toMeet.map(({ length }) => length === 0);
  const fullest = fullestRound(outlook);
  const circles: Circle[] = [];
  for (const founder of toMeet.keys()) {
    if (isPlaced[founder]) continue;
    isPlaced[founder] = true;
    const members = [founder];
    for (const member of members) {
      for (const other of toMeet[member]) {
        if (!isPlaced[other]) members.push(other);
        isPlaced[other] = true;
      }
    }
    const datesARound = members.filter((member) => fullest[member] !== NOBODY).length / 2;
    circles.push({ members, crowds: crowdsAmong(outlook, members, datesARound) });
  }
  return circles;
}

/** Each guest's partner in a round with as many dates as can be. */
function fullestRound({ toMeet }: Outlook): Int32Array {
  return heaviestMatching(evenGraph(toMeet));
}

/** What is left as the least connected guest is peeled away, again and again. Of an odd number, one must sit out. */
function crowdsAmong({ toMeet }: Outlook, members: readonly number[], mostDates: number): Crowd[] {
  const links = toMeet.map(({ length }) => length);
  const left = [...members];
  const crowds: Crowd[] = [];
  for (let pairs = sum(members.map((member) => links[member])) / 2; pairs > 0; ) {
    crowds.push({ pairs, datesARound: Math.min(mostDates, Math.floor(left.length / 2)) });
    const loner = left.reduce((least, guest) => (links[guest] < links[least] ? guest : least));
    left.splice(left.indexOf(loner), 1);
    pairs -= links[loner];
    for (const other of toMeet[loner]) links[other]--;
  }
  return crowds;
}
