import { nameKey } from '../common/names.ts';
import { listed } from '../common/wording.ts';
import { useOption } from '../matching/advice.ts';
import type { Problem } from '../matching/model.ts';
import type { Answered, Question, TableReading } from '../matching/reading.ts';
import { type Place, placed } from './findings.ts';
import type { ReadOptions } from './options.ts';

const MOST_QUESTIONS = 60;
/** Answers are stored percent-encoded, in 2 KB. This is the room for a file's own text in each. */
const LONGEST_SHORT_TEXT = 48;

export interface Query<Choice extends string> extends Question {
  readonly choices: readonly Choice[];
  readonly place?: Place;
  /** A few of the cells that it is about, whose rows are shown with it. */
  readonly cells?: readonly Place[];
  /** The likely answer is safe enough to solve with, so the question comes with the result. */
  readonly canWait?: boolean;
}

/** Holds the organiser's answers, and collects what is still to be asked, so that it can all be asked at once. */
export class Questions {
  private readonly given: ReadonlyMap<string, string>;
  private readonly blocking = new Map<string, Query<string>>();
  private readonly toConfirm = new Map<string, Query<string>>();
  private readonly used = new Map<string, Answered>();

  constructor(means: ReadOptions['means'] = []) {
    this.given = new Map(means.map(([about, choice]) => [nameKey(about), choice]));
  }

  /** The answer, or undefined while the question is open. An answer that isn't among the choices leaves it open. */
  ask<const Choice extends string>(query: Query<Choice>): Choice | undefined {
    const key = nameKey(query.about);
    const answer = query.choices.find((choice) => this.says(query.about, choice));
    const open = query.canWait && !this.given.has(key) ? this.toConfirm : this.blocking;
    if (answer !== undefined) this.used.set(key, { ...asQuestion(query), answer });
    else if (!open.has(key) && open.size < MOST_QUESTIONS) open.set(key, query);
    return answer;
  }

  /** Whether a question has an answer. That answer counts even where the file is plain enough to need none. */
  isAnswered(about: string): boolean {
    return this.given.has(nameKey(about));
  }

  /** Whether this answer was given. It asks nothing. */
  says(about: string, choice: string): boolean {
    const given = this.given.get(nameKey(about));
    return given !== undefined && nameKey(given) === nameKey(choice);
  }

  /** Several questions about one column, of which any may dismiss it. That gives undefined, and asks no more. */
  askUnlessIgnored<const Choice extends string>(queries: readonly Query<Choice>[]): (Choice | undefined)[] | undefined {
    const dismissal = queries.find(
      ({ about, choices }) => choices.some((own) => own === 'ignore') && this.says(about, 'ignore'),
    );
    const answers = (dismissal ? [dismissal] : queries).map((query) => this.ask(query));
    return dismissal ? undefined : answers;
  }

  /** Whether the file can't be solved until something is answered. */
  get isBlocked(): boolean {
    return this.blocking.size > 0;
  }

  open(excerptOf: (cells: readonly Place[]) => TableReading | undefined): Question[] {
    const toConfirm = [...this.toConfirm].filter(([key]) => !this.blocking.has(key));
    return [...this.blocking, ...toConfirm].map(([, query]) => {
      const excerpt = query.cells?.length ? excerptOf(query.cells) : undefined;
      return { ...asQuestion(query), ...(excerpt && { excerpt }) };
    });
  }

  get answered(): Answered[] {
    return [...this.used.values()];
  }

  /** Where the questions that refuse the file point. */
  get places(): Place[] {
    return [...this.blocking.values()].flatMap(({ place }) => place ?? []);
  }

  /** The questions that refuse the file, for a caller who reads only its problems. */
  get problems(): Problem[] {
    return [...this.blocking.values()].map(({ about, text, choices, likely, place = {} }) =>
      placed(
        text +
          useOption(
            'means',
            `${about}=CHOICE, where the choices are ${listed(choices, likely === undefined ? choices.length : undefined)}`,
          ),
        place,
      ),
    );
  }
}

/** A file's own text, made fit for an `about` or a choice: short, with no `=`, and still its own. */
export function shortTextOf(text: string): string {
  const letters = [...text.replace(/[=\s\p{Cs}]+/gu, ' ').trim()].slice(0, LONGEST_SHORT_TEXT);
  while (encodeURIComponent(letters.join('')).length > LONGEST_SHORT_TEXT) letters.pop();
  const short = letters.join('').trim();
  return short === text ? text : `${short}~${fingerprintOf(text)}`;
}

/** FNV-1a. It tells texts apart, so that an answer about one is never taken for another's. */
export function fingerprintOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

function asQuestion({ about, text, choices, likely, examples, place = {} }: Query<string>): Question {
  return {
    about,
    text: placed(text, place).message,
    choices,
    ...(likely !== undefined && { likely }),
    ...(examples?.length && { examples }),
  };
}
