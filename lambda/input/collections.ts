const PAGE_BITS = 16;
const PAGE_SIZE = 1 << PAGE_BITS;

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    groups.get(key)?.push(item) ?? groups.set(key, [item]);
  }
  return groups;
}

/** A list of whole numbers, for when there can be millions. It is kept in pages, so a long one is never copied to grow. */
export class IntList {
  length = 0;
  private last = new Int32Array(16);
  private readonly pages = [this.last];

  push(value: number): void {
    const place = this.length & (PAGE_SIZE - 1);
    if (place === this.last.length || (place === 0 && this.length > 0)) {
      // Most lists are short, so the first page starts small.
      this.last = place === 0 ? new Int32Array(PAGE_SIZE) : grown(this.last);
      this.pages[this.length >> PAGE_BITS] = this.last;
    }
    this.last[place] = value;
    this.length++;
  }

  at(index: number): number {
    return this.pages[index >> PAGE_BITS][index & (PAGE_SIZE - 1)];
  }

  /** A copy of the first `count` numbers. */
  toArray(count = this.length): Int32Array {
    const values = new Int32Array(Math.min(count, this.length));
    for (let index = 0; index < values.length; index++) values[index] = this.at(index);
    return values;
  }
}

function grown(values: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(Math.min(PAGE_SIZE, 4 * values.length));
  larger.set(values);
  return larger;
}

/** The share of the items that pass the test, or 0 if there are none. */
export function shareOf<Item>(items: Iterable<Item>, test: (item: Item) => boolean): number {
  let [all, passed] = [0, 0];
  for (const item of items) {
    all++;
    if (test(item)) passed++;
  }
  return passed / Math.max(all, 1);
}

export function shareAmong(names: ReadonlySet<string>, others: ReadonlySet<string>): number {
  return shareOf(names, (key) => others.has(key));
}

/** The first of the heaviest items, if any weighs more than nothing. */
export function bestOf<Item>(items: readonly Item[], weightOf: (item: Item) => number): Item | undefined {
  const weights = items.map(weightOf);
  const most = Math.max(0, ...weights);
  return most > 0 ? items[weights.indexOf(most)] : undefined;
}

export function sumOf<Item>(items: readonly Item[], amountOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + amountOf(item), 0);
}
