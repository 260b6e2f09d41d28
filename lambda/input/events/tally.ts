import { quote } from '../../common/wording.ts';
import { BLANK, POINT, TOP_RATING } from '../../matching/model.ts';
import { DECISION } from '../answers/entries.ts';
import type { EventAnswers } from '../answers/event-answers.ts';
import { describePlace } from '../findings.ts';
import type { People } from '../guests/people.ts';
import type { Questions } from '../questions.ts';

/** What one person said of another, besides a rating. `LISTED` is a place for an answer, even an empty one. */
const [YES, NO, FRIEND, ALSO_FRIEND, VETO, LISTED, UNMET] = [1, 2, 4, 8, 16, 32, 64];
const DECIDED = YES | NO | FRIEND;
const WORDS: Readonly<Record<number, string>> = { [YES]: 'yes', [NO]: 'no', [FRIEND]: 'friend' };
const ORDINARY_PLACES = 10;
const FLAGS: Readonly<Record<number, number>> = {
  [DECISION.yes]: YES,
  [DECISION.no]: NO,
  [DECISION.friend]: FRIEND,
  [DECISION.alsoFriend]: ALSO_FRIEND,
  [DECISION.veto]: VETO,
  [DECISION.unmet]: UNMET,
};

/** What everyone in an event said of everyone else, with repeats and conflicts resolved. */
export class Tally {
  /** How many times someone answered about someone. */
  answers = 0;
  hasFriends = false;
  /** The guests who may not be matched at all. */
  readonly withheld = new Set<number>();
  private readonly event: EventAnswers;
  private readonly people: People;
  private readonly size: number;
  private readonly ratings: Int16Array;
  private readonly said: Uint8Array;
  private hasRatings = false;

  constructor(event: EventAnswers, people: People) {
    this.event = event;
    this.people = people;
    this.size = people.all.length;
    this.ratings = new Int16Array(this.size ** 2).fill(BLANK);
    this.said = new Uint8Array(this.size ** 2);
    for (let entry = 0; entry < event.entries.length; entry++) this.add(entry);
    for (const [rater, { extras }] of event.raters.entries())
      if (extras?.allowed) this.allowOnly(rater, extras.allowed);
    if (event.decided && this.hasRatings) this.warnOfUnratedYeses();
  }

  /** What counts in the matching: a rating in hundredths, 0 for anything short of a yes, or BLANK. */
  rating(from: number, about: number): number {
    const cell = from * this.size + about;
    const [rating, said] = [this.ratings[cell], this.said[cell]];
    if (said & (NO | FRIEND | VETO)) return 0;
    if (said & UNMET) return rating === BLANK && !(said & (YES | ALSO_FRIEND)) ? BLANK : 0;
    if (said & YES) return rating !== BLANK ? rating : this.hasRatings ? POINT : TOP_RATING;
    const isShortOfYes = rating === BLANK ? said & ALSO_FRIEND : this.event.decided;
    return isShortOfYes ? 0 : rating;
  }

  isListed(from: number, about: number): boolean {
    return (this.said[from * this.size + about] & LISTED) !== 0;
  }

  hasAnswer(from: number, about: number): boolean {
    return this.rating(from, about) !== BLANK;
  }

  isPossible(a: number, b: number): boolean {
    return this.rating(a, b) > 0 && this.rating(b, a) > 0;
  }

  /** One said friend, and the other friend or yes. */
  areFriends(a: number, b: number): boolean {
    const [there, back] = [this.said[a * this.size + b], this.said[b * this.size + a]];
    if (!((there | back) & (FRIEND | ALSO_FRIEND)) || (there | back) & (VETO | UNMET) || this.isPossible(a, b))
      return false;
    const agrees = (said: number, from: number, about: number): boolean =>
      (said & (FRIEND | ALSO_FRIEND)) !== 0 || ((said & YES) !== 0 && this.rating(from, about) > 0);
    return agrees(there, a, b) && agrees(back, b, a);
  }

  /** Whether the two could be given each other's contact, as a couple or as friends. */
  canMatch(a: number, b: number): boolean {
    return a !== b && (this.isPossible(a, b) || this.areFriends(a, b));
  }

  matchesOf(person: number): number[] {
    return [...this.people.all.keys()].filter((other) => this.canMatch(person, other));
  }

  /** Whether `third` gave the same kind of answer about each of two, or had one from each. */
  areToldApart(a: number, b: number, third: number): boolean {
    const { ratings, said, size } = this;
    const haveOneKind = (own: number, other: number): boolean =>
      (ratings[own] !== BLANK && ratings[other] !== BLANK) || (said[own] & DECIDED && said[other] & DECIDED) !== 0;
    return haveOneKind(third * size + a, third * size + b) || haveOneKind(a * size + third, b * size + third);
  }

  /** Those whom someone answered about, or had an answer from. */
  datesOf(person: number): number[] {
    return [...this.people.all.keys()].filter(
      (other) => this.hasAnswer(person, other) || this.hasAnswer(other, person),
    );
  }

  hasAnswers(person: number): boolean {
    return this.people.all.some((_, other) => this.hasAnswer(person, other));
  }

  veto(from: number, about: number): void {
    this.said[from * this.size + about] |= VETO;
  }

  withhold(person: number): void {
    for (const other of this.matchesOf(person)) this.veto(person, other);
    this.withheld.add(person);
  }

  private allowOnly(rater: number, names: readonly number[]): void {
    const { people, said, size } = this;
    const allowed = new Set(names.map((name) => people.meantBy(rater, name)));
    for (let about = 0; about < size; about++)
      if (!allowed.has(about)) said[people.ofRater(rater) * size + about] |= UNMET;
  }

  private add(entry: number): void {
    const [from, about] = [this.people.from(entry), this.people.about(entry)];
    if (from === about) return;
    const cell = from * this.size + about;
    const value = this.event.entries.value(entry);
    const isFirstAnswer = this.ratings[cell] === BLANK && !(this.said[cell] & ~(LISTED | UNMET));
    if (value !== BLANK && value !== DECISION.unmet && isFirstAnswer) this.answers++;
    this.said[cell] |= LISTED;
    if (value === BLANK) return;
    if (value < BLANK) {
      const [earlier, flag] = [this.said[cell] & DECIDED, flagOf(value)];
      if (earlier && flag & DECIDED) this.noteRepeat(entry, earlier === flag);
      else this.said[cell] |= flag;
      if (flag & (FRIEND | ALSO_FRIEND)) this.hasFriends = true;
      return;
    }
    const rating = this.event.places > 0 ? ratingOfPlace(value / POINT, this.event.places) : value;
    this.hasRatings = true;
    if (this.ratings[cell] === BLANK) this.ratings[cell] = rating;
    else this.noteRepeat(entry, this.ratings[cell] === rating);
  }

  private noteRepeat(entry: number, agrees: boolean): void {
    const { event, people } = this;
    const { entries, findings } = event;
    const isRating = (own: number): boolean => entries.value(own) >= 0;
    const shown = (own: number): string | number =>
      isRating(own) ? entries.value(own) / POINT : WORDS[flagOf(entries.value(own))];
    const repeat = (): string => {
      const isSamePair = (own: number): boolean =>
        people.from(own) === people.from(entry) && people.about(own) === people.about(entry);
      const first = entries.find(
        (own) => isSamePair(own) && isRating(own) === isRating(entry) && shown(own) !== undefined,
      );
      const [from, about] = [people.from(entry), people.about(entry)].map((person) => quote(people.all[person].name));
      const answer = isRating(entry) ? `rates ${about} ${shown(entry)}` : `says ${shown(entry)} to ${about}`;
      return `${from} ${answer} here, and ${shown(first)} at ${describePlace(event.placeOfEntry(first))}`;
    };
    if (agrees) findings.warn(() => `${repeat()}. It counts once.`, event.placeOfEntry(entry), 'repeat');
    else findings.problem(() => `${repeat()}. Keep one of the two.`, event.placeOfEntry(entry), 'conflict');
  }

  private warnOfUnratedYeses(): void {
    const { event, people } = this;
    for (let entry = 0; entry < event.entries.length; entry++) {
      const [from, about] = [people.from(entry), people.about(entry)];
      if (event.entries.value(entry) !== DECISION.yes || this.ratings[from * this.size + about] !== BLANK) continue;
      const message = (): string =>
        `${quote(people.all[from].name)} said yes to ${quote(people.all[about].name)} with no rating, which counts as 1.`;
      event.findings.warn(message, event.placeOfEntry(entry), 'yes with no rating');
    }
  }
}

function flagOf(value: number): number {
  return FLAGS[value] ?? 0;
}

/** First counts as 10. The step is 1, or the largest that keeps the last place at 1 or more. */
export function rankStepOf(places: number): number {
  return places <= ORDINARY_PLACES ? POINT : Math.floor((TOP_RATING - POINT) / (places - 1));
}

function ratingOfPlace(place: number, places: number): number {
  return place === 0 ? 0 : TOP_RATING - Math.round(rankStepOf(places) * (place - 1));
}

/** One event, once it is known who is who. */
export interface EventContext {
  readonly event: EventAnswers;
  readonly people: People;
  readonly tally: Tally;
  readonly questions: Questions;
  /** Opens a message about the event, where the file has several. */
  readonly prefix: string;
}
