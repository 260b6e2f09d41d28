// Adjacency lists in compressed sparse row form.

/** Who may be paired with whom, and what each pair is worth. Each pair is in both people's rows. */
export interface Graph {
  readonly size: number;
  /** A person's row runs from their start to the next person's. */
  readonly rowStart: Int32Array;
  readonly others: Uint16Array;
  readonly worths: Float64Array;
}

/** `worthOf` gives the same whole number either way round, or 0 for a pair that isn't possible. */
export function graphOf(size: number, worthOf: (person: number, other: number) => number): Graph {
  return rowByRow(size, size * size, ({ rowStart, others, worths }, person) => {
    let end = rowStart[person];
    for (let other = 0; other < size; other++) {
      const worth = other === person ? 0 : worthOf(person, other);
      if (worth <= 0) continue;
      others[end] = other;
      worths[end++] = worth;
    }
    return end;
  });
}

/** Every pair is worth 1. Each row lists a person's possible partners, in order. */
export function evenGraph(rows: readonly (readonly number[])[]): Graph {
  const room = rows.reduce((sum, { length }) => sum + length, 0);
  const graph = rowByRow(rows.length, room, ({ rowStart, others }, person) => {
    others.set(rows[person], rowStart[person]);
    return rowStart[person] + rows[person].length;
  });
  graph.worths.fill(1);
  return graph;
}

/** The same people, with each pair's worth changed, and those now worth 0 left out. */
export function reweighed(old: Graph, worthOf: (person: number, other: number, worth: number) => number): Graph {
  return rowByRow(old.size, old.others.length, ({ rowStart, others, worths }, person) => {
    let end = rowStart[person];
    for (let at = old.rowStart[person]; at < old.rowStart[person + 1]; at++) {
      const worth = worthOf(person, old.others[at], old.worths[at]);
      if (worth <= 0) continue;
      others[end] = old.others[at];
      worths[end++] = worth;
    }
    return end;
  });
}

/** `fillRow` returns where the row ends. */
function rowByRow(size: number, room: number, fillRow: (graph: Graph, person: number) => number): Graph {
  const rowStart = new Int32Array(size + 1);
  const graph = { size, rowStart, others: new Uint16Array(room), worths: new Float64Array(room) };
  for (let person = 0; person < size; person++) rowStart[person + 1] = fillRow(graph, person);
  const end = rowStart[size];
  return { size, rowStart, others: graph.others.subarray(0, end), worths: graph.worths.subarray(0, end) };
}

/** The most that a person would get from any pair, once the other has had their share. It is never below 0. */
export function bestOffer({ rowStart, others, worths }: Graph, person: number, shares: Float64Array): number {
  let best = 0;
  for (let at = rowStart[person]; at < rowStart[person + 1]; at++) {
    const offer = worths[at] - shares[others[at]];
    if (offer > best) best = offer;
  }
  return best;
}

/** Where a pair is in the first person's row, found by bisection. */
export function placeOf({ rowStart, others }: Graph, person: number, other: number): number {
  let [low, high] = [rowStart[person], rowStart[person + 1] - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (others[middle] < other) low = middle + 1;
    else high = middle;
  }
  return low;
}
