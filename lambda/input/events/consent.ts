// Consent and vetoes matter only for guests who could be matched, so they are looked at once the answers are tallied.

import { quote } from '../../common/wording.ts';
import { ABOUT_A_VETO } from '../../matching/questions.ts';
import { DECISION } from '../answers/entries.ts';
import { groupBy } from '../collections.ts';
import type { Cell } from '../containers/cell.ts';
import type { GuestRow } from '../guests/guest.ts';
import { NameFinder } from '../guests/name-finder.ts';
import type { Slot } from '../layout/plan.ts';
import { shortTextOf } from '../questions.ts';
import type { Column } from '../tables/table.ts';
import { soundsKind } from '../vocabulary/phrases.ts';
import type { EventContext, Tally } from './tally.ts';

const MOST_CHOICES = 20;
/** Each of two groups has at least this share of the guests. Those who withhold consent are fewer. */
const LEAST_GROUP = 0.3;

type Given = readonly { readonly person: number; readonly cell: Cell }[];

/** The rows that have consents or remarks, among the answers and then on the rosters, each with its person. */
export function rowsWithExtras({ event, people }: EventContext): [number, GuestRow][] {
  const found: [number, GuestRow][] = [];
  for (const [rater, row] of event.raters.entries()) if (row.extras) found.push([people.ofRater(rater), row]);
  for (const [person, { listed }] of people.all.entries()) {
    for (const { rows } of listed) for (const row of rows) found.push([person, row]);
  }
  return found;
}

/** Takes those who withheld consent out of every match. Returns the columns where someone did. */
export function applyConsents(context: EventContext): Column[] {
  const { tally, questions } = context;
  const all = rowsWithExtras(context).flatMap(([person, { extras }]) =>
    (extras?.consents ?? []).map((own) => ({ person, ...own })),
  );
  return [...groupBy(all, ({ consent }) => consent)].flatMap(([consent, given]) => {
    const isAtStake = given.some(
      ({ person, cell }) => consent.mayWithhold?.(cell) !== false && tally.matchesOf(person).length > 0,
    );
    if (!isAtStake || (consent.mayBeGroups && areTwoGroups(given, tally))) return [];
    const answer = questions.ask(consent.question);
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
export function askAboutUnknownVetoes(context: EventContext): void {
  const { event, people } = context;
  const isVetoList = ({ gives, about }: Slot): boolean => gives === 'veto' && 'list' in about;
  if (![...event.plans].some(({ slots }) => slots.some(isVetoList))) return;
  const { entries } = event;
  const isKnown = people.all.map(({ listed }) => listed.length > 0);
  for (const [rater, { tookPart }] of event.raters.entries()) if (tookPart) isKnown[people.ofRater(rater)] = true;
  const vetoes: number[] = [];
  for (let entry = 0; entry < entries.length; entry++) {
    if (entries.value(entry) === DECISION.veto) vetoes.push(entry);
    else isKnown[people.about(entry)] = true;
  }
  for (const entry of vetoes) {
    const [from, about] = [people.from(entry), people.about(entry)];
    if (isKnown[from] !== isKnown[about])
      askWhoIsMeant(isKnown[from] ? about : from, isKnown[from] ? from : about, entry, context);
  }
}

function askWhoIsMeant(
  stranger: number,
  guest: number,
  entry: number,
  { event, people, tally, questions }: EventContext,
): void {
  const [written, name] = [stranger, guest].map((person) => people.all[person].name);
  const alike = new NameFinder(people.all.map((person) => person.name)).find(written, true);
  const matches = tally
    .matchesOf(guest)
    .sort((a, b) => Number(alike.includes(b)) - Number(alike.includes(a)))
    .slice(0, MOST_CHOICES);
  // A whole sentence is no name, and is looked at as a remark.
  if (matches.length === 0 || soundsKind(written) || written.split(' ').length > 3) return;
  const choices = matches.map((person) => shortTextOf(people.all[person].name));
  const answer = questions.ask({
    about: ABOUT_A_VETO + shortTextOf(`${name}, ${written}`),
    text: `${quote(name)} and ${quote(written)} are not to be matched, but no guest is called ${quote(written)}. Is that one of these?`,
    choices: [...choices, 'none of them'],
    place: event.placeOfEntry(entry),
  });
  if (answer && choices.includes(answer)) tally.veto(guest, matches[choices.indexOf(answer)]);
}
