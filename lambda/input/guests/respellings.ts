import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import {
  ABOUT_A_NAME,
  ABOUT_A_VETO,
  ABOUT_SHORT_NAMES,
  ONE_BY_ONE,
  SOMEONE_ELSE,
  spellingAskedAbout,
} from '../../matching/questions.ts';
import { Cell } from '../containers/cell.ts';
import type { ReadOptions } from '../options.ts';
import type { Questions } from '../questions.ts';
import type { Spelling } from './name-index.ts';

/** Stands between a spelling and the one guest whose use of it is meant. */
export const NAMED_BY = ', as written by ';

/** Which written name stands for which guest, as the organiser says in the options `same` and `means`. */
export class Respellings {
  /** People typed the names, so they may be short or misspelt. */
  readonly areTyped: boolean;
  readonly areShortNamesConfirmed: boolean;
  private readonly meant = new Map<string, Cell>();
  /** These apply only to picks, since two guests' own rows have the same spelling. */
  private readonly picked = new Map<string, Cell>();
  private readonly unused = new Map<string, string>();
  /** The spellings that each writer may mean differently, and those that are no short form of a guest's name. */
  private readonly byWriter = new Set<string>();
  private readonly keptApart = new Set<string>();
  private readonly takesShortNames: boolean;

  constructor({ same = [], means = [] }: ReadOptions, questions: Questions, areTyped: boolean) {
    this.areTyped = areTyped;
    this.areShortNamesConfirmed = questions.says(ABOUT_SHORT_NAMES, 'yes');
    this.takesShortNames = areTyped && !questions.says(ABOUT_SHORT_NAMES, ONE_BY_ONE);
    if (questions.says(ABOUT_SHORT_NAMES, ONE_BY_ONE)) {
      questions.ask({
        about: ABOUT_SHORT_NAMES,
        text: 'Is each short name the one guest whom it fits?',
        choices: [ONE_BY_ONE],
      });
    }
    for (const [about, name] of means) {
      // The answer about a veto says whom its unknown name means.
      if (about.startsWith(ABOUT_A_VETO)) this.keptApart.add(nameKey(about.slice(about.lastIndexOf(', ') + 2)));
      const spelling = spellingAskedAbout(about);
      if (spelling === undefined || !questions.says(about, name)) continue;
      questions.ask({ about, text: `Who is ${quote(spelling)}?`, choices: [name] });
      if (questions.says(about, SOMEONE_ELSE)) this.keptApart.add(nameKey(spelling));
      else if (questions.says(about, ONE_BY_ONE)) this.byWriter.add(nameKey(spelling));
      else if (about.startsWith(ABOUT_A_NAME)) this.join(spelling, name);
      else this.picked.set(nameKey(spelling), new Cell(name));
    }
    for (const [spelling, name] of same) {
      this.join(spelling, name);
      this.unused.set(nameKey(spelling), spelling);
    }
  }

  /** Each spelling on either side. */
  get all(): Cell[] {
    return [...this.meant].flatMap(([key, name]) => [new Cell(key), name]);
  }

  /** The spellings in `same` that the file doesn't have. */
  get unusedSpellings(): string[] {
    return [...this.unused.values()];
  }

  has({ key }: Spelling): boolean {
    return this.meant.has(key);
  }

  /** Follows a spelling to the right one. The steps are counted, since they could circle. */
  resolve<Name extends Spelling>(written: Name): Name | Cell {
    let name: Name | Cell = written;
    for (let steps = Math.min(this.meant.size, 10); steps > 0; steps--) {
      const next = this.meant.get(name.key);
      if (!next || next === name) break;
      this.unused.delete(name.key);
      name = next;
    }
    return name;
  }

  /** A name that `writer` gave. Where the organiser goes through it one by one, each writer's is a name of its own. */
  resolvePick(written: Cell, writer: string): Cell {
    if (this.byWriter.size + this.picked.size === 0) return this.resolve(written);
    const name = this.byWriter.has(written.key) ? new Cell(written.text + NAMED_BY + writer) : written;
    return this.picked.get(name.key) ?? this.resolve(name);
  }

  /** Whether a short name may be taken for the one guest whom it fits, as it is unless the organiser says otherwise. */
  mayShorten({ key }: Spelling): boolean {
    return this.takesShortNames && !this.keptApart.has(key);
  }

  /** Prints a name this way, even if the row that has it so is dropped. */
  keepSpelling(name: Cell): void {
    this.meant.set(name.key, name);
  }

  private join(spelling: string, text: string): void {
    const name = new Cell(text);
    this.meant.set(nameKey(spelling), name);
    if (!this.meant.has(name.key)) this.meant.set(name.key, name);
  }
}
