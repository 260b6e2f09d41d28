import { nameKey } from '../../common/names.ts';
import { UNSPACED } from '../vocabulary/words.ts';
import { WORD } from './name-index.ts';

/** Many languages change a name's last letter and add an ending, as Kasia becomes Kasią. */
const [SHORTEST_STEM, LONGEST_ENDING] = [3, 3];

/** Finds whom a text names, in full or by one part of their name. Each is known by its place in the list. */
export class NameFinder {
  private readonly byPart = new Map<string, number[]>();
  private readonly byStem = new Map<string, number[]>();
  private readonly unspaced: { part: string; person: number }[] = [];

  constructor(names: readonly string[]) {
    const file = (index: Map<string, number[]>, key: string, person: number): unknown =>
      index.get(key)?.push(person) ?? index.set(key, [person]);
    names.forEach((name, person) => {
      const parts = (name.match(WORD) ?? []).map(nameKey);
      for (const part of parts.filter((own) => !/^\p{L}$/u.test(own) || parts.length === 1 || UNSPACED.test(name))) {
        if (UNSPACED.test(part)) this.unspaced.push({ part, person });
        file(this.byPart, part, person);
        if (part.length > SHORTEST_STEM) file(this.byStem, part.slice(0, -1), person);
      }
    });
  }

  /** A name needs its capital, as in "Will" and "I will", and a badge doesn't count, unless `isLoose` is set. */
  find(text: string, isLoose = false): number[] {
    const found = (text.match(WORD) ?? []).flatMap((word) => {
      const key = nameKey(word);
      const exact = this.byPart.get(key) ?? [];
      if (/^[\p{Ll}\d]/u.test(word)) return isLoose ? exact : [];
      if (exact.length > 0) return exact;
      const stems = Array.from({ length: LONGEST_ENDING + 1 }, (_, cut) => key.slice(0, -1 - cut));
      return stems.flatMap((stem) => this.byStem.get(stem) ?? []);
    });
    const whole = this.unspaced.length > 0 ? nameKey(text) : '';
    return [
      ...new Set([...found, ...this.unspaced.filter(({ part }) => whole.includes(part)).map(({ person }) => person)]),
    ];
  }
}
