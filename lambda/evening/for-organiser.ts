import { boardOf } from './board.ts';
import type { Card } from './card.ts';
import type { Evening } from './evening.ts';
import { guestKey } from './keys.ts';
import { labelsOf } from './labels.ts';
import { isPublished, listedGuests, type Plan } from './plan.ts';
import { reviewOf } from './seating.ts';
import { timerView } from './timer.ts';
import type { EveningSummary, EveningView, GuestProgress, GuestView, Progress } from './view.ts';

/** What a view needs to know of the stack. */
export interface Site {
  /** What links start with. Without a custom domain it is empty, and they are relative to the API's address. */
  readonly url: string;
  readonly retentionDays?: number;
}

/** `asOf` is a time from before the cards were read. */
export function viewOf({ plan, cards }: Evening, site: Site, asOf: number, now: number): EveningView {
  const { id, name, date, matches, firstNames, keepDays, kind, language, accent, guests, closing } = plan;
  const labels = labelsOf(plan);
  const nameOf = (guest: number): string => guests[guest].name;
  const guestView = (guest: number): GuestView => {
    const { secret, wishes, revision, erased, ...own } = guests[guest];
    const link = cardLink(plan, guest, site);
    return { ...own, label: firstNames ? labels[guest] : undefined, link, ...guestProgress(cards[guest]) };
  };
  return {
    version: 1,
    id,
    name,
    date,
    state: stateOf(plan),
    matches,
    firstNames,
    keepDays,
    kind,
    language,
    accent,
    eraseOn: boardOf(plan, site.retentionDays).eraseOn,
    ...progressOf(plan, [], asOf, now),
    guests: listedGuests(plan).map(guestView),
    apart: plan.apart.map(([a, b]) => [nameOf(a), nameOf(b)]),
    rounds: plan.rounds.map((round) =>
      round
        .filter(({ first, second }) => !guests[first].erased && !guests[second].erased)
        .map(({ table, first, second }) => ({ table, first: nameOf(first), second: nameOf(second) })),
    ),
    mostRounds: plan.mostRounds,
    tables: plan.tables,
    seated: plan.seated,
    after: plan.after,
    ...reviewOf(plan),
    ...(closing?.result && { matching: closing.matching, options: closing.options }),
  };
}

export function progressOf(plan: Plan, cards: readonly Card[], asOf: number, now: number): Progress {
  return {
    revision: plan.contentRevision,
    round: plan.round,
    timer: timerView(plan.timer, now),
    asOf: new Date(asOf).toISOString(),
    guests: cards.filter(({ erased }) => !erased).map(guestProgress),
  };
}

export function summaryOf(plan: Plan): EveningSummary {
  const { id, name, date, createdAt } = plan;
  return { id, name, date, state: stateOf(plan), createdAt, guests: listedGuests(plan).length };
}

export function cardLink({ id, guests }: Plan, guest: number, { url }: Site): string {
  return `${url}/card#${guestKey({ evening: id, badge: guest + 1, secret: guests[guest].secret })}`;
}

function guestProgress({ badge, dates, answers }: Card): GuestProgress {
  const unanswered = dates.filter((date) => !answers[date.badge]?.decision).map(({ round }) => round);
  return { badge, answered: Object.keys(answers).length, unanswered };
}

function stateOf(plan: Plan): EveningView['state'] {
  return isPublished(plan) ? 'published' : (plan.state as 'open' | 'closed');
}
