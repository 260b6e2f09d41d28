/** People who are linked by their answers, each on one of their circle's two sides. */
export class Circles {
  count: number;
  private readonly leaders: number[];
  private readonly sides: number[];

  constructor(people: number) {
    this.count = people;
    this.leaders = Array.from({ length: people }, (_, person) => person);
    this.sides = this.leaders.map(() => 0);
  }

  leaderOf(person: number): number {
    return this.leaders[person];
  }

  sideOf(person: number): number {
    return this.sides[person];
  }

  /** Puts two people on opposite sides, or on the same one. Returns false if they are already the other way. */
  link(a: number, b: number, opposite = true): boolean {
    const { leaders, sides } = this;
    const flip = sides[a] ^ sides[b] ^ Number(opposite);
    const [kept, absorbed] = [leaders[a], leaders[b]];
    if (kept === absorbed) return flip === 0;
    for (let person = 0; person < leaders.length; person++) {
      if (leaders[person] !== absorbed) continue;
      leaders[person] = kept;
      sides[person] ^= flip;
    }
    this.count--;
    return true;
  }
}
