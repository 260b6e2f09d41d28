import { groupBy, shareAmong } from '../collections.ts';
import type { NameIndex } from '../guests/name-index.ts';
import { placeOfHeader } from '../tables/table.ts';
import { everyPair, isWhole, type Participants, participantsOf } from './participants.ts';
import type { Plan, Shape } from './plan.ts';

/** Decides which tables and rows make one event: worksheets may be events, rounds, or the two halves of one. */
export function inEvents(plans: readonly Plan[], guests: NameIndex<string>): Plan[] {
  const byColumn = plans.filter(({ event }) => event);
  if (byColumn.length > 0) {
    const partOf = ({ table, event }: Plan, row: number): string => table.sheet.cell(row, event?.index ?? 0).key;
    if (!areRounds(byColumn, guests, partOf)) return withSides(plans, guests);
    return inEvents(
      plans.map((plan) => (plan.event ? { ...plan, event: undefined, round: plan.event } : plan)),
      guests,
    );
  }
  const sheets = groupBy(plans, ({ table }) => table.sheet);
  if (sheets.size === 1) return withSides(plans, guests);
  if (asksDifferently(plans) || areRounds(plans, guests, ({ table }) => table.sheet.name ?? ''))
    return withSides(plans, guests);

  const sided = [...sheets.values()].map((own) => withSides(own, guests));
  const whole = sided.filter((own) => own.some(({ side }) => side) || isWhole(participantsOf(own, guests)));
  const isPairOfCharts = plans.length === 2 && plans.every(isBadgeChart);
  if (whole.length < 2 || isPairOfCharts) return withSides(plans, guests);
  const halves = withSides(sided.filter((own) => !whole.includes(own)).flat(), guests);
  return [...whole, halves].flatMap((own) => own.map((plan) => ({ ...plan, eventName: own[0].table.sheet.name })));
}

/** Whether nobody has more than one date in a table. */
export function hasOneDateEach(shape: Shape, guests: NameIndex<string>): boolean {
  const partners = new Map<string, string>();
  return everyPair(shape, guests, (rater, rated) => keepsPartner(partners, rater.key, rated.key));
}

/** Rounds have the same people, each with one date a round, and no two who meet twice. */
function areRounds(
  plans: readonly Plan[],
  guests: NameIndex<string>,
  partOf: (plan: Plan, row: number) => string,
): boolean {
  const rounds = new Map<string, Map<string, string>>();
  const roundOfPair = new Map<string, string>();
  const fits = plans.every((plan) =>
    everyPair(plan, guests, ({ key: rater }, { key: rated }, row) => {
      const round = partOf(plan, row);
      const partners = rounds.get(round) ?? new Map<string, string>();
      const pair = rater < rated ? `${rater} ${rated}` : `${rated} ${rater}`;
      const isNew = (roundOfPair.get(pair) ?? round) === round;
      rounds.set(round, partners);
      roundOfPair.set(pair, round);
      return isNew && keepsPartner(partners, rater, rated);
    }),
  );
  const seats = [...rounds.values()].flatMap((partners) => [...partners.keys()]);
  return fits && new Set(seats).size < 0.75 * seats.length;
}

function keepsPartner(partners: Map<string, string>, a: string, b: string): boolean {
  if ((partners.get(a) ?? b) !== b || (partners.get(b) ?? a) !== a) return false;
  partners.set(a, b).set(b, a);
  return true;
}

/** Ratings on one worksheet and decisions or vetoes on another are one event. */
function asksDifferently(plans: readonly Plan[]): boolean {
  const only = (kind: string): boolean => plans.some(({ slots }) => slots.every(({ gives }) => gives === kind));
  return (only('rating') && only('decision')) || only('veto') || only('friendship');
}

/** Both groups may wear the badges 1 to n, and then each rates its own number. */
function isBadgeChart({ layout, table, rater, slots }: Plan): boolean {
  const ratesOwnName = (row: number): boolean =>
    slots.some(({ about, column }) => {
      const { number, said } = column.at(row);
      return (
        'heading' in about &&
        about.heading.key === rater[0].at(row).key &&
        (number > 0 || said === 'yes' || said === 'cross')
      );
    });
  return layout === 'grid' && rater.length > 0 && table.rows.some(ratesOwnName);
}

/** Where there are two charts, each is one group's. */
function withSides(plans: readonly Plan[], guests: NameIndex<string>): Plan[] {
  if (plans.length !== 2 || plans.some(({ layout }) => layout !== 'grid') || asksDifferently(plans)) return [...plans];
  const participants = plans.map((plan) => participantsOf([plan], guests));
  const [first, second] = plans.map((plan, side) => ({ ...plan, side: `chart ${side}` }));
  if (participants.some(({ rated, raters }) => shareAmong(rated, raters) > 0.5 || shareAmong(raters, rated) > 0.5)) {
    return plans.some(isBadgeChart) ? [first, second] : [...plans];
  }
  if (!hasSameFrame(participants)) return [first, second];
  if (second.time || second.slots[0].topic.title !== '') return [...plans];
  // Some organisers copy the first chart's frame for the second, whose raters are then across the top.
  const message =
    'This chart has the same names down its side as the first, so those across its top were taken as the raters.';
  const notes = [...second.notes, { message, place: placeOfHeader(second.table) }];
  return [
    first,
    {
      ...second,
      side: first.side,
      ratedSide: second.side,
      notes,
      slots: second.slots.map((slot) => ({ ...slot, reversed: true })),
    },
  ];
}

export function hasSameFrame([first, second]: readonly Participants[]): boolean {
  return shareAmong(second.rated, first.rated) > 0.5 && shareAmong(second.raters, first.raters) > 0.5;
}
