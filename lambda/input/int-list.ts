/** A list of whole numbers in a typed array, for when there can be millions. */
export class IntList {
  length = 0;
  private values = new Int32Array(8);

  push(value: number): void {
    if (this.length === this.values.length) {
      const grown = new Int32Array(Math.ceil(1.5 * this.length));
      grown.set(this.values);
      this.values = grown;
    }
    this.values[this.length++] = value;
  }

  at(index: number): number {
    return this.values[index];
  }

  /** A view, which later pushes don't reach. */
  toArray(): Int32Array {
    return this.values.subarray(0, this.length);
  }
}
