import { contactProblem } from '../../common/address.ts';
import { nameKey } from '../../common/names.ts';
import { detailsOf } from '../../words/details.ts';
import { deadlineWarning } from '../announcing/details.ts';
import type { Card, Evening } from '../cards/card.ts';
import { timerView } from '../clock/timer.ts';
import { likelyDuplicates } from '../guests/duplicates.ts';
import { labelsOf } from '../guests/labels.ts';
import { namedKey } from '../keys.ts';
import { cardLink, doorLink, joinLink, linkToPost, type Site } from '../links.ts';
import { areDatesSecret, isPublished, type Plan, placedGuests } from '../plan.ts';
import { noticeOf } from '../room-state.ts';
import { reviewOf } from '../rounds/seating.ts';
import { waitingList } from '../sign-up/places.ts';
import type { EveningSummary, EveningView, GuestProgress, GuestView, Progress } from './types.ts';

/** `asOf` is a time from before the cards were read. */
export function viewOf({ plan, cards }: Evening, site: Site, asOf: number, now: number): EveningView {
  const { id, name, matches, firstNames, keepDays, kind, language, accent, guests, signUp, closing } = plan;
  const labels = labelsOf(plan);
  const repeats = likelyDuplicates(plan);
  const nameOf = (guest: number): string => guests[guest].name;
  const guestView = (guest: number): GuestView => {
    const { name, contact, group, also, seeks, age, ages, stays, absent, arrived, waiting, gaveUp, barred } =
      guests[guest];
    const label = firstNames && !waiting ? labels[guest] : undefined;
    return {
      ...{ name, contact, group, also, seeks, age, ages, stays, absent, arrived, barred },
      coming: gaveUp && false,
      contactProblem: contactProblem(contact),
      label,
      link: cardLink(plan, guest, site.url),
      repeatOf: repeats[guest],
      ...guestProgress(cards[guest]),
    };
  };
  const review = reviewOf(plan);
  const warning = deadlineWarning(plan);
  return {
    version: 1,
    id,
    name,
    ...detailsOf(plan),
    state: stateOf(plan),
    matches,
    firstNames,
    keepDays,
    kind,
    language,
    accent,
    eraseOn: noticeOf(plan, site).eraseOn,
    ...progressOf(plan, [], asOf, now),
    guests: placedGuests(plan).map(guestView),
    waiting: waitingList(plan).map(guestView),
    groups: groupsOf(plan),
    doorKey: namedKey('door', id, plan.doorSecret),
    doorLink: doorLink(plan, site.url),
    joinLink: joinLink(plan, site.url),
    linkToPost: linkToPost(plan, site.url),
    hasMail: site.hasMail,
    showsTables: !areDatesSecret(plan),
    signUp: signUp && {
      places: Object.fromEntries(signUp.groups.map((group) => [group.name, group.places])),
      open: signUp.open,
      askAge: signUp.askAge,
      askSeeks: signUp.askSeeks ?? true,
      byMail: signUp.byMail ?? false,
    },
    apart: plan.apart.map(([a, b]) => [nameOf(a), nameOf(b)]),
    rounds: roundsByName(plan),
    mostRounds: plan.mostRounds,
    tables: plan.tables,
    seated: plan.seated,
    after: plan.after,
    closeAt: plan.closeAt,
    publishAtClose: plan.publishAtClose,
    replyTo: plan.replyTo,
    ...review,
    warnings: [...(warning ? [warning] : []), ...review.warnings],
    deadlineWarning: warning,
    ...(closing?.result && { matching: closing.matching, options: closing.options }),
  };
}

export function progressOf(plan: Plan, cards: readonly Card[], asOf: number, now: number): Progress {
  return {
    revision: plan.contentRevision,
    round: plan.round,
    timer: timerView(plan.timer, now),
    asOf: new Date(asOf).toISOString(),
    guests: cards.filter(({ erased, waiting, badge }) => !erased && !waiting && badge > 0).map(guestProgress),
  };
}

export function summaryOf(plan: Plan): EveningSummary {
  const { id, name, date, cancelled, createdAt } = plan;
  return { id, name, date, cancelled, state: stateOf(plan), createdAt, guests: placedGuests(plan).length };
}

/** Each as it was first spelt. */
export function groupsOf({ signUp, guests }: Plan): string[] {
  const spellings = [...(signUp?.groups.map(({ name }) => name) ?? []), ...guests.flatMap(({ group }) => group || [])];
  const keys = spellings.map(nameKey);
  return spellings.filter((_, index) => keys.indexOf(keys[index]) === index);
}

export function roundsByName({ rounds, guests }: Plan): EveningView['rounds'] {
  return rounds.map((round) =>
    round
      .filter(({ first, second }) => !guests[first].erased && !guests[second].erased)
      .map(({ table, first, second }) => ({ table, first: guests[first].name, second: guests[second].name })),
  );
}

function guestProgress({ badge, dates, answers }: Card): GuestProgress {
  const unanswered = dates.filter((date) => !answers[date.badge]?.decision).map(({ round }) => round);
  return { badge, answered: Object.keys(answers).length, unanswered };
}

export function stateOf(plan: Plan): EveningView['state'] {
  return isPublished(plan) ? 'published' : (plan.state as 'open' | 'closed');
}
