import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import {
  ABOUT_A_NAME,
  ABOUT_NAMESAKES,
  ABOUT_SHORT_NAMES,
  ONE_BY_ONE,
  SOMEONE_ELSE,
  spellingAskedAbout,
} from '../../matching/questions.ts';
import { Cell } from '../containers/cell.ts';
import type { ReadOptions } from '../options.ts';
import type { Questions } from '../questions.ts';
import type { Spelling } from './name-index.ts';

/** Which written name stands for which guest, as the organiser says in the options `same` and `means`. */
export class Respellings {
  /** People typed the names, so they may be short or misspelt. */
  readonly areTyped: boolean;
  private readonly meant = new Map<string, Cell>();
  /** These apply only to picks, since two guests' own rows have the same spelling. */
  private readonly picked = new Map<string, Cell>();
  private readonly unused = new Map<string, string>();
  private readonly questions: Questions;
  private readonly vetoes: readonly string[];

  constructor({ same = [], means = [] }: ReadOptions, questions: Questions, areTyped: boolean) {
    this.areTyped = areTyped;
    this.questions = questions;
    this.vetoes = means.map(([about]) => about).filter((about) => about.startsWith('veto '));
    for (const [about, name] of means) {
      const spelling = spellingAskedAbout(about);
      if (spelling === undefined || !questions.says(about, name)) continue;
      questions.ask({ about, text: `Who is ${quote(spelling)}?`, choices: [name] });
      if (questions.says(about, SOMEONE_ELSE) || questions.says(about, ONE_BY_ONE)) continue;
      if (about.startsWith(ABOUT_A_NAME)) this.join(spelling, name);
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

  get areShortNamesConfirmed(): boolean {
    return this.questions.says(ABOUT_SHORT_NAMES, 'yes');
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
    if (this.questions.isUnanswered) return this.resolve(written);
    const isByWriter = [ABOUT_A_NAME, ABOUT_NAMESAKES].some((start) =>
      this.questions.says(start + written.text, ONE_BY_ONE),
    );
    const name = isByWriter ? new Cell(written.text + NAMED_BY + writer) : written;
    return this.picked.get(name.key) ?? this.resolve(name);
  }

  /** Whether a short name may be taken for the one guest whom it fits, as it is unless the organiser says otherwise. */
  mayShorten({ text }: Spelling): boolean {
    const { questions } = this;
    const isUnknownVeto = this.vetoes.some((about) => about.endsWith(`, ${text}`));
    const isKeptApart =
      questions.says(ABOUT_SHORT_NAMES, ONE_BY_ONE) || questions.says(ABOUT_A_NAME + text, SOMEONE_ELSE);
    return this.areTyped && !isUnknownVeto && !isKeptApart;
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

/** Stands between a spelling and the one guest whose use of it is meant. */
export const NAMED_BY = ', as written by ';
