import { rosterIn } from '../guests/roster.ts';
import { ColumnOption } from '../layout/column-option.ts';
import { inEvents } from '../layout/events.ts';
import type { Shapes } from '../layout/find-shapes.ts';
import { listSlots } from '../layout/lists.ts';
import { ratedIn, ratersOf } from '../layout/participants.ts';
import { columnsUsedBy, type OwnColumns, ownColumnsOf, type Plan, type Shape } from '../layout/plan.ts';
import { saysOneThingEach, withRoles } from '../layout/roles.ts';
import type { Columns } from '../options.ts';
import type { Questions } from '../questions.ts';
import { countsOf, type Table } from '../tables/table.ts';
import { extraColumnsIn } from './consent.ts';
import { withMarks } from './marks.ts';
import { withLists } from './purpose.ts';
import { withTopicMeanings } from './topics.ts';

/** Turns each table's shape into a plan. Whatever could change a match is understood, harmless, or asked about. */
export function plansFor({ shapes, names, guests }: Shapes, columns: Columns, questions: Questions): Plan[] {
  const numeric = shapes.flatMap(({ slots }) => slots.filter(({ gives }) => gives === 'rating'));
  const ratings = countsOf(numeric.map(({ column }) => column)).number;
  const plans = shapes.flatMap((found) => {
    const chosen = new ColumnOption(found.table, columns);
    const isLists = found.layout === 'lists';
    const shape = isLists ? { ...found, slots: [] } : withTopicMeanings({ shape: found, chosen, questions, ratings });
    const lists = [
      ...(isLists ? found.slots : []),
      ...listSlots({ ...found, slots: answersOf(found) }, guests, chosen),
    ];
    const slots = withLists(answersOf(shape), lists, guests, { shape, chosen, questions, ratings });
    if (slots.length === 0) return [];

    const plan = withRoles({ ...shape, slots }, names, guests, chosen);
    const remarks = shape.slots.filter(
      ({ gives, column }) => gives === 'remark' && !lists.some((list) => list.column === column),
    );
    return [withMarks(withExtras(plan, found, lists, remarks, questions), questions)];
  });
  return inEvents(plans, guests);
}

/** The guest lists among the tables that hold no answers. */
export function rostersFor(
  tables: readonly Table[],
  plans: readonly Plan[],
  { names, guests }: Shapes,
  columns: Columns,
  questions: Questions,
): OwnColumns[] {
  const others = tables.filter((table) => !plans.some((plan) => plan.table.columns === table.columns));
  const mentioned = others.length > 0 ? plans.flatMap((plan) => [...ratersOf(plan), ...ratedIn(plan, guests)]) : [];
  const different = [...new Map(mentioned.map((name) => [name.key, name])).values()];
  return others.flatMap((table) => {
    const roster = rosterIn(table, names, different, new ColumnOption(table, columns));
    if (!roster) return [];
    const { rater, identity, contacts, group } = roster;
    const shown = identity.name.length > 0 ? identity.name : rater;
    const extras = extraColumnsIn(table, shown, new Set([...ownColumnsOf(roster), ...contacts, group]), questions);
    const namesBadges = identity.badge !== undefined && identity.name.length > 0;
    const isUseful =
      namesBadges || rater.length < shown.length || group || contacts.length > 0 || extras.consents.length > 0;
    return isUseful ? [{ ...roster, extras }] : [];
  });
}

function answersOf({ slots }: Shape): Shape['slots'] {
  return slots.filter(({ gives }) => gives !== 'remark');
}

/** A list of vetoes is read as a remark too, in case it names someone in a way that no list would. */
function withExtras(
  plan: Plan,
  found: Shape,
  lists: Shape['slots'],
  dateRemarks: Shape['slots'],
  questions: Questions,
): Plan {
  const { table, rater, contacts, ratedContacts, event, round, group, time } = plan;
  const isAboutGuest = ({ topic, column }: Shape['slots'][number]): boolean =>
    topic.columns.length === 1 && saysOneThingEach(found, column);
  const aboutDates = found.slots.filter((slot) => slot.gives === 'remark' || !isAboutGuest(slot));
  const answers = columnsUsedBy({ rater, slots: [...aboutDates, ...plan.slots, ...lists] });
  const used = new Set([...contacts, ...ratedContacts, ...ownColumnsOf(plan), event, round, group]);
  const { consents, remarks } = extraColumnsIn(table, rater, new Set([...answers, ...used, time]), questions);
  const vetoes = plan.slots.flatMap(({ gives, about }) => (gives === 'veto' && 'list' in about ? [about.list] : []));
  return {
    ...plan,
    extras: { consents, remarks: [...remarks, ...vetoes] },
    dateRemarks: dateRemarks.filter(({ column }) => !used.has(column)),
  };
}
