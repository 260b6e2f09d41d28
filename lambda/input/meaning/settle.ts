import { castOf } from '../interpret/cast.ts';
import { Chosen } from '../interpret/chosen.ts';
import { inEvents } from '../interpret/events.ts';
import type { Interpretation } from '../interpret/interpret.ts';
import { listSlots } from '../interpret/lists.ts';
import { columnsUsedBy, type Plan, type Shape } from '../interpret/plan.ts';
import { saysOneThingEach, withRoles } from '../interpret/roles.ts';
import { type Roster, rosterIn } from '../interpret/roster.ts';
import type { Columns } from '../options.ts';
import { countsOf } from '../survey/profile.ts';
import type { Table } from '../survey/table.ts';
import { asidesIn } from './asides.ts';
import type { Inquiry } from './inquiry.ts';
import { withMarks } from './marks.ts';
import { withLists } from './purpose.ts';
import { withTopicsSettled } from './topics.ts';

/** Turns each table's shape into a plan. Whatever could change a match is understood, harmless, or asked about. */
export function plansFor({ shapes, names, guests }: Interpretation, columns: Columns, inquiry: Inquiry): Plan[] {
  const numeric = shapes.flatMap(({ slots }) => slots.filter(({ gives }) => gives === 'rating'));
  const ratings = countsOf(numeric.map(({ column }) => column)).number;
  const plans = shapes.flatMap((found) => {
    const chosen = new Chosen(found.table, columns);
    const isLists = found.layout === 'lists';
    const shape = isLists ? { ...found, slots: [] } : withTopicsSettled({ shape: found, chosen, inquiry, ratings });
    const lists = isLists ? found.slots : listSlots({ ...found, slots: answersOf(found) }, guests, chosen);
    const slots = withLists(answersOf(shape), lists, guests, { shape, chosen, inquiry, ratings });
    if (slots.length === 0) return [];

    const plan = withRoles({ ...shape, slots }, names, chosen);
    const remarks = shape.slots.filter(
      ({ gives, column }) => gives === 'remark' && !lists.some((list) => list.column === column),
    );
    return [withMarks(withAsides(plan, found, lists, remarks), inquiry)];
  });
  return inEvents(plans, guests);
}

/** The guest lists among the tables that hold no answers. */
export function rostersFor(
  tables: readonly Table[],
  plans: readonly Plan[],
  { names, guests }: Interpretation,
  columns: Columns,
): Roster[] {
  const others = tables.filter((table) => !plans.some((plan) => plan.table.columns === table.columns));
  const { raters, rated } = castOf(others.length > 0 ? plans : [], guests);
  const mentioned = new Set([...raters, ...rated]);
  return others.flatMap((table) => {
    const roster = rosterIn(table, names, mentioned, new Chosen(table, columns));
    if (!roster) return [];
    const { name, badge, contacts, group } = roster;
    const asides = asidesIn(table, name, new Set([...name, badge, ...contacts, group]));
    const isUseful = badge || group || contacts.length > 0 || asides.consents.length > 0;
    return isUseful ? [{ ...roster, asides }] : [];
  });
}

function answersOf({ slots }: Shape): Shape['slots'] {
  return slots.filter(({ gives }) => gives !== 'remark');
}

/** A list of vetoes is read as a remark too, in case it names someone in a way that no list would. */
function withAsides(plan: Plan, found: Shape, lists: Shape['slots'], dateRemarks: Shape['slots']): Plan {
  const { table, rater, contacts, ratedContacts, event, round, group, time, label = [] } = plan;
  const isAboutGuest = ({ topic, column }: Shape['slots'][number]): boolean =>
    topic.columns.length === 1 && saysOneThingEach(found, column);
  const aboutDates = found.slots.filter((slot) => slot.gives === 'remark' || !isAboutGuest(slot));
  const answers = columnsUsedBy({ rater, slots: [...aboutDates, ...plan.slots, ...lists] });
  const used = new Set([...contacts, ...ratedContacts, ...label, event, round, group]);
  const { consents, remarks } = asidesIn(table, rater, new Set([...answers, ...used, time]));
  const vetoes = plan.slots.flatMap(({ gives, about }) => (gives === 'veto' && 'list' in about ? [about.list] : []));
  return {
    ...plan,
    asides: { consents, remarks: [...remarks, ...vetoes] },
    dateRemarks: dateRemarks.filter(({ column }) => !used.has(column)),
  };
}
