// Bit sets. Sets of people are rows of 32-bit words, so that a search looks at 32 of them in one step.

export function wordsFor(people: number): number {
  return (people + 31) >> 5;
}

/** `row` is the index of the set's first word. */
export function setBit(bits: Int32Array, index: number, row = 0): void {
  bits[row + (index >> 5)] |= 1 << index;
}

export function clearBit(bits: Int32Array, index: number): void {
  bits[index >> 5] &= ~(1 << index);
}

/** The first person in a set's `word`th word, which holds `bits`. */
export function lowestBit(word: number, bits: number): number {
  return (word << 5) + 31 - Math.clz32(bits & -bits);
}

export function everyone(people: number): Int32Array {
  const bits = new Int32Array(wordsFor(people)).fill(-1);
  if (people % 32 > 0) bits[bits.length - 1] = ~(-1 << people);
  return bits;
}

export function countBits(bits: Int32Array): number {
  let count = 0;
  for (let word = 0; word < bits.length; word++) {
    // Sums neighbouring bits, then pairs, then nibbles and bytes.
    const pairs = bits[word] - ((bits[word] >>> 1) & 0x55555555);
    const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
    count += Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
}
