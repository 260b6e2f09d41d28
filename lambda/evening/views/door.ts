import { labelsOf } from '../guests/labels.ts';
import { cardLink, type Site } from '../links.ts';
import { areDatesSecret, type Plan, placedGuests } from '../plan.ts';
import { groupsOf, progressOf, roundsByName, stateOf } from './organiser.ts';
import type { DoorView } from './types.ts';

/** Each field is named, so that nothing which is added to an evening reaches the door by accident. */
export function doorViewOf(plan: Plan, site: Site, now: number, changeId?: string): DoorView {
  const { id, name, date, kind, language, accent, guests } = plan;
  const labels = labelsOf(plan);
  return {
    version: 1,
    id,
    name,
    date,
    kind,
    language,
    accent,
    state: stateOf(plan),
    cancelled: plan.cancelled,
    showsTables: !areDatesSecret(plan),
    ...progressOf(plan, [], now, now),
    guests: placedGuests(plan).map((guest) => {
      const { name, group, absent, arrived, addedBy } = guests[guest];
      const link = changeId !== undefined && addedBy === changeId ? cardLink(plan, guest, site.url) : undefined;
      return { name, label: labels[guest], badge: guest + 1, group, absent, arrived, link };
    }),
    waiting: guests.filter(({ waiting }) => waiting).map(({ name, group }) => ({ name, group })),
    groups: groupsOf(plan),
    rounds: roundsByName(plan),
  };
}
