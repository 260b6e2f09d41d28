import { hasPassed } from '../../common/time.ts';
import { type Card, isComing } from '../cards/card.ts';
import type { Introduction, Scorecard } from '../cards/scorecard.ts';
import { timerView } from '../clock/timer.ts';
import type { RoomState } from '../room-state.ts';

export function scorecardOf(card: Card, { notice, timer, counter }: RoomState, now: number): Scorecard {
  const { name, evening, badge, state, dates, answers, contact } = card;
  const calledOff = Object.entries(answers)
    .map(([about, answer]) => ({ badge: Number(about), ...answer }))
    .filter((answer) => !dates.some((date) => date.badge === answer.badge));
  return {
    name,
    evening,
    badge,
    state:
      state === 'publishing' || (state === 'open' && !notice.cancelled && hasPassed(notice.closeAt, now))
        ? 'closed'
        : state,
    absent: card.absent,
    // One who asks for their place back isn't told that they have it until the plan has found room.
    waiting: card.waiting ?? (counter && card.gaveUp && isComing(card) ? true : undefined),
    coming: isComing(card) ? undefined : false,
    ...notice,
    timer: timerView(timer, now),
    dates: dates.map((date) => ({ ...date, ...answers[date.badge] })),
    calledOff: calledOff.length > 0 ? calledOff : undefined,
    contact,
    matches: card.matches && notTakenBack(card, card.matches),
    friends: card.friends && notTakenBack(card, card.friends),
  };
}

/** The guest sees their own change at once, before it has been copied into the plan. */
function notTakenBack({ dates, takenBack = [] }: Card, people: readonly Introduction[]): Introduction[] {
  // A card of version 1 gave a match no badge.
  const badgeOf = ({ badge, name }: Introduction): number => badge ?? dates.find((date) => date.name === name)?.badge;
  return people
    .map((person) => ({ ...person, badge: badgeOf(person) }))
    .filter(({ badge }) => !takenBack.includes(badge));
}
