// What the organiser is told and asked about unknown names.

import { listed, quote } from '../../common/wording.ts';
import { useOption } from '../../matching/advice.ts';
import {
  ABOUT_A_COLUMN_OF_NAMES,
  ABOUT_A_NAME,
  ABOUT_NAMESAKES,
  ONE_BY_ONE,
  SOMEONE_ELSE,
} from '../../matching/questions.ts';
import type { Doubt } from '../../matching/reading.ts';
import { DECISION } from '../answers/entries.ts';
import { sumOf } from '../collections.ts';
import type { EventContext } from '../events/tally.ts';
import { inFull, MOST_EXAMPLES } from '../meaning/examples.ts';
import { shortTextOf } from '../questions.ts';
import { type Guest, placeOfGuest, spellingsOf } from './guest.ts';
import { CLOSE, likelyAmong } from './likeness.ts';
import type { UnknownName } from './unknown-names.ts';

const MOST_CHOICES = 200;
const FEW_NAMES = 3;

/** Returns the names that are close to just one guest's. Only for those is a join advised. */
export function warnOfUnknownNames(unknown: readonly UnknownName[], { event, prefix }: EventContext): Doubt[] {
  return unknown.flatMap(({ guest, likely }) => {
    const opening = `${prefix}${quote(guest.name)} ${findingOf(guest)}.`;
    const [twin, rival] = guest.fits?.length ? [] : likelyAmong(guest, likely, CLOSE);
    if (twin && !rival) {
      const advice = useOption('same', `${guest.name}=${twin.name}`);
      event.findings.warn(`${opening} The closest known name is ${quote(twin.name)}.${advice}`, placeOfGuest(guest));
      return { name: guest.name, likely: twin.name };
    }
    if (!event.hasOnlyLists || guest.written) event.findings.warn(opening, placeOfGuest(guest), findingOf(guest));
    return [];
  });
}

/** Until it is answered a name is nobody's, which gives nobody a contact. So it can wait, unless no pick is a guest. */
export function askAboutNames(unknown: readonly UnknownName[], context: EventContext): void {
  const { event, people, tally, questions } = context;
  const open = unknown.filter(({ guest }) => !questions.isAnswered(aboutName(guest)));
  if (open.length === 0) return;
  const canWait = !event.hasOnlyLists || event.entries.find((entry) => !people.all[people.about(entry)].written) >= 0;
  const strangers = open.filter(
    ({ guest, likely }) => likely.length + guest.listed.length === 0 && guest.written?.isHeading === false,
  );
  const areMany = !canWait || strangers.filter(({ needsAsking }) => needsAsking).length >= FEW_NAMES;
  const isAboutColumn = areMany && sumOf(strangers, ({ entries }) => entries.length) > tally.answers / 2;
  const isOneByOne = isAboutColumn && askAboutColumn(strangers, canWait, context) === ONE_BY_ONE;
  for (const name of open) {
    if (isAboutColumn && strangers.includes(name) ? isOneByOne : name.needsAsking) askWhoItIs(name, canWait, context);
  }
}

function askWhoItIs({ guest, likely, others, entries }: UnknownName, canWait: boolean, context: EventContext): void {
  const { event, people, questions } = context;
  const names = [...new Set([...likely, ...others].map(({ name }) => name))].filter((name) => !name.includes('='));
  const mayBeSeveral = (likely.length > 1 || guest.fits?.length) && new Set(entries.map(people.from)).size > 1;
  const cells = entries.slice(0, MOST_EXAMPLES).map((entry) => event.placeOfEntry(entry));
  questions.ask({
    about: aboutName(guest),
    text: `${quote(guest.name)} ${findingOf(guest)}. Who is that?`,
    choices: [...names.slice(0, MOST_CHOICES), ...(mayBeSeveral ? [ONE_BY_ONE] : []), SOMEONE_ELSE],
    likely: likely.filter(({ name }) => names.includes(name)).length,
    examples: guest.contact ? [`${guest.name}: ${guest.contact}`] : [],
    place: placeOfGuest(guest),
    cells: cells.length > 0 ? cells : [placeOfGuest(guest)],
    // A veto that finds nobody leaves its pair matched.
    canWait: canWait && !entries.some((entry) => event.entries.value(entry) === DECISION.veto),
  });
}

/** Where most picks find nobody, the cause is one: a file is missing, or the picks use something that no column has. */
function askAboutColumn(
  strangers: readonly UnknownName[],
  canWait: boolean,
  context: EventContext,
): string | undefined {
  const few = strangers.slice(0, MOST_EXAMPLES).map(({ guest }) => guest);
  const { table, column } = few[0].written?.source ?? {};
  const header = table?.columns.find(({ index }) => index === column)?.header ?? '';
  const examples = listed(few.map(({ name }) => quote(name)));
  return context.questions.ask({
    about: ABOUT_A_COLUMN_OF_NAMES + (shortTextOf(header) || 'no heading'),
    text: `Most of those named under ${inFull(header)}, such as ${examples}, aren't guests who answered. If another file has their answers or their badges, add it. If not, who are they?`,
    choices: [ONE_BY_ONE, 'guests who never answered'],
    place: placeOfGuest(few[0]),
    cells: few.map(placeOfGuest),
    canWait,
  });
}

function findingOf({ written, fits = [] }: Guest): string {
  if (fits.length > 1) return `fits ${listed(fits.map(({ name }) => quote(name)))}`;
  return written ? 'is there to be rated, but never rates anyone' : 'is rated by nobody';
}

function aboutName({ name, key, fits = [] }: Guest): string {
  const isShared = fits.some((guest) => spellingsOf(guest).some((own) => own.key === key));
  return (isShared ? ABOUT_NAMESAKES : ABOUT_A_NAME) + name;
}
