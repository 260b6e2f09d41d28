import { nameKey } from '../../common/names.ts';
import { type Night, presentAt, type Round } from '../model.ts';
import { areTwoGroups, groupsOf } from '../seeking.ts';

/**
 * The guests of the group that stays seated: the organiser's choice, or else one of two groups. That is the one seated in
 * `earlier` rounds, or the one with more who must stay, or the smaller, which needs fewer tables.
 */
export function hostsOf(night: Night, earlier: readonly Round[]): number[] {
  const { guests, seated } = night;
  const groups = groupsOf(guests);
  const present = presentAt(night);
  const membersOf = (group: string): number[] => present.filter((guest) => groups[guest] === group);
  const chosen = seated === undefined ? [] : membersOf(nameKey(seated));
  if (chosen.length > 0 || !areTwoGroups(present.map((guest) => guests[guest]))) return chosen;

  const meetings = earlier.flat();
  const candidates = [...new Set(present.map((guest) => groups[guest]))].map((group) => ({
    members: membersOf(group),
    hosted: meetings.filter(({ first }) => groups[first] === group).length,
    staying: membersOf(group).filter((guest) => guests[guest].stays).length,
  }));
  candidates.sort((a, b) => b.hosted - a.hosted || b.staying - a.staying || a.members.length - b.members.length);
  return candidates[0].members;
}
