// Adjacency lists in compressed sparse row form.

/** Who may be paired with whom, and each pair's weight. Each pair is in both people's rows. */
export interface Graph {
  readonly size: number;
  /** A person's row runs from their start to the next person's. */
  readonly rowStart: Int32Array;
  readonly others: Uint16Array;
  readonly weights: Float64Array;
}

/** `weightOf` gives the same whole number either way round, or 0 for a pair that isn't possible. */
export function graphOf(size: number, weightOf: (person: number, other: number) => number): Graph {
  return rowByRow(size, size * size, ({ rowStart, others, weights }, person) => {
    let end = rowStart[person];
    for (let other = 0; other < size; other++) {
      const weight = other === person ? 0 : weightOf(person, other);
      if (weight <= 0) continue;
      others[end] = other;
      weights[end++] = weight;
    }
    return end;
  });
}

/** Every pair weighs 1. Each row lists a person's possible partners, in order. */
export function evenGraph(rows: readonly (readonly number[])[]): Graph {
  const room = rows.reduce((sum, { length }) => sum + length, 0);
  const graph = rowByRow(rows.length, room, ({ rowStart, others }, person) => {
    others.set(rows[person], rowStart[person]);
    return rowStart[person] + rows[person].length;
  });
  graph.weights.fill(1);
  return graph;
}

/** The same people, with each pair's weight changed, and those that now weigh 0 left out. */
export function reweighed(old: Graph, weightOf: (person: number, other: number, weight: number) => number): Graph {
  return rowByRow(old.size, old.others.length, ({ rowStart, others, weights }, person) => {
    let end = rowStart[person];
    for (let at = old.rowStart[person]; at < old.rowStart[person + 1]; at++) {
      const weight = weightOf(person, old.others[at], old.weights[at]);
      if (weight <= 0) continue;
      others[end] = old.others[at];
      weights[end++] = weight;
    }
    return end;
  });
}

/** `fillRow` returns where the row ends. */
function rowByRow(size: number, room: number, fillRow: (graph: Graph, person: number) => number): Graph {
  const rowStart = new Int32Array(size + 1);
  const graph = { size, rowStart, others: new Uint16Array(room), weights: new Float64Array(room) };
  for (let person = 0; person < size; person++) rowStart[person + 1] = fillRow(graph, person);
  const end = rowStart[size];
  return { size, rowStart, others: graph.others.subarray(0, end), weights: graph.weights.subarray(0, end) };
}

/** The most that a person would get from any pair, less the other's dual value. It is never below 0. */
export function bestOffer({ rowStart, others, weights }: Graph, person: number, duals: Float64Array): number {
  let best = 0;
  for (let at = rowStart[person]; at < rowStart[person + 1]; at++) {
    const offer = weights[at] - duals[others[at]];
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
