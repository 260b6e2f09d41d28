// Adjacency lists in compressed sparse row form.

/** Who may be paired with whom, and what each pair is worth. Each pair is in both people's rows. */
export interface Graph {
  readonly size: number;
  /** A person's row runs from their start to the next person's. */
  readonly rowStart: Int32Array;
  readonly others: Int32Array;
  readonly worths: Float64Array;
}

/** `worthOf` gives the same whole number either way round, or 0 for a pair that isn't possible. */
export function graphOf(size: number, worthOf: (person: number, other: number) => number): Graph {
  const rowStart = new Int32Array(size + 1);
  const others = new Int32Array(size * size);
  const worths = new Float64Array(size * size);
  let end = 0;
  for (let person = 0; person < size; person++) {
    for (let other = 0; other < size; other++) {
      const worth = other === person ? 0 : worthOf(person, other);
      if (worth <= 0) continue;
      others[end] = other;
      worths[end++] = worth;
    }
    rowStart[person + 1] = end;
  }
  return { size, rowStart, others: others.subarray(0, end), worths: worths.subarray(0, end) };
}

/** The same people, with each pair's worth changed, and those now worth 0 left out. */
export function reweighed(graph: Graph, worthOf: (person: number, other: number, worth: number) => number): Graph {
  const rowStart = new Int32Array(graph.size + 1);
  const others = new Int32Array(graph.others.length);
  const worths = new Float64Array(graph.others.length);
  let end = 0;
  for (let person = 0; person < graph.size; person++) {
    for (let at = graph.rowStart[person]; at < graph.rowStart[person + 1]; at++) {
      const worth = worthOf(person, graph.others[at], graph.worths[at]);
      if (worth <= 0) continue;
      others[end] = graph.others[at];
      worths[end++] = worth;
    }
    rowStart[person + 1] = end;
  }
  return { size: graph.size, rowStart, others: others.subarray(0, end), worths: worths.subarray(0, end) };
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
