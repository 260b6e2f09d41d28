import { evenGraph } from '../../matching/blossom/graph.ts';
import { heaviestMatching } from '../../matching/blossom/solve.ts';
import { NOBODY } from '../../matching/model.ts';
import { type Outlook, sum } from '../outlook.ts';

/** Some guests, who can't have more than `datesARound` among themselves. */
interface Subgraph {
  readonly pairs: number;
  readonly datesARound: number;
}

/** Guests who are linked by possible dates, and have none with anyone else: a connected component. */
export interface Component {
  readonly members: readonly number[];
  /** The whole component first, and then ever smaller and denser parts of it. */
  readonly subgraphs: readonly Subgraph[];
}

export function componentsOf(outlook: Outlook): Component[] {
  const { toMeet } = outlook;
  const isPlaced = toMeet.map(({ length }) => length === 0);
  const fullest = fullestRound(outlook);
  const components: Component[] = [];
  for (const start of toMeet.keys()) {
    if (isPlaced[start]) continue;
    isPlaced[start] = true;
    const members = [start];
    for (const member of members) {
      for (const other of toMeet[member]) {
        if (!isPlaced[other]) members.push(other);
        isPlaced[other] = true;
      }
    }
    const datesARound = members.filter((member) => fullest[member] !== NOBODY).length / 2;
    components.push({ members, subgraphs: denseSubgraphs(outlook, members, datesARound) });
  }
  return components;
}

/** Each guest's partner in a round with as many dates as can be. */
function fullestRound({ toMeet }: Outlook): Int32Array {
  return heaviestMatching(evenGraph(toMeet));
}

/** What is left as the least connected guest is removed, again and again. Of an odd number, one must sit out. */
function denseSubgraphs({ toMeet }: Outlook, members: readonly number[], mostDates: number): Subgraph[] {
  const degrees = toMeet.map(({ length }) => length);
  const left = [...members];
  const subgraphs: Subgraph[] = [];
  for (let pairs = sum(members.map((member) => degrees[member])) / 2; pairs > 0; ) {
    subgraphs.push({ pairs, datesARound: Math.min(mostDates, Math.floor(left.length / 2)) });
    const leastLinked = left.reduce((least, guest) => (degrees[guest] < degrees[least] ? guest : least));
    left.splice(left.indexOf(leastLinked), 1);
    pairs -= degrees[leastLinked];
    for (const other of toMeet[leastLinked]) degrees[other]--;
  }
  return subgraphs;
}
