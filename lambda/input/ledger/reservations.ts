// Consent and vetoes matter only for guests who could be matched, so they are looked at once the answers are tallied.

import { quote } from '../../common/wording.ts';
import type { Cell } from '../containers/cell.ts';
import { groupBy } from '../group-by.ts';
import type { Slot } from '../interpret/plan.ts';
import { handleOf, type Inquiry } from '../meaning/inquiry.ts';
import type { Column } from '../survey/table.ts';
import { NameFinder } from '../vocabulary/name-finder.ts';
import { soundsKind } from '../vocabulary/phrases.ts';
import { DECISION } from './entries.ts';
import type { EventLedger, Reservations } from './event-ledger.ts';
import type { People } from './people.ts';
import type { Tally } from './tally.ts';

const MOST_CHOICES = 20;
/** Each of two groups has at least this share of the guests. Those who withhold consent are fewer. */
const LEAST_GROUP = 0.3;

export interface Review {
  readonly event: EventLedger;
  readonly people: People;
  readonly tally: Tally;
  readonly inquiry: Inquiry;
}

type Given = readonly { readonly person: number; readonly cell: Cell }[];

/** What each person says beside their answers, and on a roster. */
export function reservationsOf({ event, people }: Review): [number, Reservations][] {
  const found: [number, Reservations][] = [];
  for (const [rater, { reservations }] of event.raters.entries())
    if (reservations) found.push([people.ofRater(rater), reservations]);
  for (const [person, { listed }] of people.all.entries()) if (listed) found.push([person, listed]);
  return found;
}

/** Takes those who withheld consent out of every match. Returns the columns where someone did. */
export function heedConsents(review: Review): Column[] {
  const { tally, inquiry } = review;
  const all = reservationsOf(review).flatMap(([person, { consents }]) => consents.map((own) => ({ person, ...own })));
  return [...groupBy(all, ({ consent }) => consent)].flatMap(([consent, given]) => {
    const isAtStake = given.some(
      ({ person, cell }) => consent.mayWithhold?.(cell) !== false && tally.matchesOf(person).length > 0,
    );
    if (!isAtStake || (consent.mayBeGroups && areTwoGroups(given, tally))) return [];
    const answer = inquiry.ask(consent.question);
    const withholding = given.filter(({ cell }) => answer && consent.withholds(answer, cell));
    for (const { person } of withholding) tally.withhold(person);
    return withholding.length > 0 ? [consent.column] : [];
  });
}

/** Two values of much the same count, with no couple inside either, are a gender under a heading that we don't know. */
function areTwoGroups(given: Given, tally: Tally): boolean {
  const share = given.filter(({ cell }) => cell.key === given[0].cell.key).length / given.length;
  const hasNoCoupleWithin = given.every((a) =>
    given.every((b) => a.cell.key !== b.cell.key || !tally.canMatch(a.person, b.person)),
  );
  return Math.min(share, 1 - share) > LEAST_GROUP && hasNoCoupleWithin;
}

/** A veto of "Tom" must not miss Thomas Baker, and nor must one by him. */
export function heedUnknownVetoes(review: Review): void {
  const { event, people } = review;
  const isVetoList = ({ gives, about }: Slot): boolean => gives === 'veto' && 'list' in about;
  if (![...event.plans].some(({ slots }) => slots.some(isVetoList))) return;
  const { entries } = event;
  const isKnown = people.all.map(({ listed }) => listed !== undefined);
  for (const [rater, { tookPart }] of event.raters.entries()) if (tookPart) isKnown[people.ofRater(rater)] = true;
  const vetoes: number[] = [];
  for (let entry = 0; entry < entries.length; entry++) {
    if (entries.value(entry) === DECISION.veto) vetoes.push(entry);
    else isKnown[people.about(entry)] = true;
  }
  for (const entry of vetoes) {
    const [from, about] = [people.from(entry), people.about(entry)];
    if (isKnown[from] !== isKnown[about])
      askWhoIsMeant(isKnown[from] ? about : from, isKnown[from] ? from : about, entry, review);
  }
}

function askWhoIsMeant(
  stranger: number,
  guest: number,
  entry: number,
  { event, people, tally, inquiry }: Review,
): void {
  const [written, name] = [stranger, guest].map((person) => people.all[person].name);
  const alike = new NameFinder(people.all.map((person) => person.name)).find(written, true);
  const matches = tally
    .matchesOf(guest)
    .sort((a, b) => Number(alike.includes(b)) - Number(alike.includes(a)))
    .slice(0, MOST_CHOICES);
  // A whole sentence is no name, and is looked at as a remark.
  if (matches.length === 0 || soundsKind(written) || written.split(' ').length > 3) return;
  const choices = matches.map((person) => handleOf(people.all[person].name));
  const answer = inquiry.ask({
    about: `veto ${handleOf(`${name}, ${written}`)}`,
    text: `${quote(name)} and ${quote(written)} are not to be matched, but no guest is called ${quote(written)}. Is that one of these?`,
    choices: [...choices, 'none of them'],
    place: event.placeOfEntry(entry),
  });
  if (answer && choices.includes(answer)) tally.veto(guest, matches[choices.indexOf(answer)]);
}
