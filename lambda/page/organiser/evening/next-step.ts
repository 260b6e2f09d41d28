import { counted, listed } from '../../../common/wording.ts';
import type { EveningView } from '../../../evening/views/types.ts';
import type { Moment } from '../../shared/moment.ts';

export interface Step {
  readonly text: string;
  /** The tab on which it is done. */
  readonly tab: string;
  /** What stands in its way, or is worth knowing first. */
  readonly holdUp?: string;
}

/** The one thing to do next. `today` is the organiser's date, as `YYYY-MM-DD`. */
export function nextStep(evening: EveningView, moment: Moment, today: string): Step {
  const { state, cancelled, round, guests } = evening;
  if (cancelled)
    return {
      text: 'Undo the cancellation, or delete the evening',
      tab: 'details',
      holdUp: 'The evening is cancelled.',
    };
  if (state === 'published')
    return { text: 'Tell guests that their results are out', tab: evening.hasMail ? 'results' : 'matches' };
  if (state === 'closed')
    return { text: evening.matching ? 'Look over the matches, and publish' : 'Find the matches', tab: 'matches' };
  if (evening.deadlineWarning) return { text: 'Move the deadline', tab: 'results', holdUp: evening.deadlineWarning };
  if (round > 0) return duringTheNight(evening, moment);
  if (guests.some(({ answered }) => answered > 0))
    return { text: 'Close the evening, once all have answered', tab: 'matches' };
  return guests.some(({ arrived }) => arrived) || evening.date === today ? atTheDoor(evening) : beforeTheNight(evening);
}

function beforeTheNight(evening: EveningView): Step {
  const { signUp, guests, date, venue } = evening;
  const coming = guests.filter(({ absent }) => !absent);
  if (signUp?.open && !date && !venue)
    return { text: 'Say when and where', tab: 'details', holdUp: "The sign-up page can't tell guests yet." };
  if (signUp?.open) {
    const places = Object.values(signUp.places).reduce((sum, count) => sum + count, 0);
    const holdUp = `${coming.length} of ${counted(places, 'place')} are taken.`;
    if (coming.length < places) return { text: 'Share the join link', tab: 'signup', holdUp };
  }
  if (signUp || evening.rounds.length === 0) return atTheDoor(evening);
  const unreachable = coming.filter(({ contactProblem }) => contactProblem).map(({ name }) => name);
  const holdUp = unreachable.length > 0 ? `The email address of ${listed(unreachable, 3)} needs mending.` : undefined;
  return { text: 'Give each guest their card', tab: 'guests', holdUp };
}

function atTheDoor({ guests, rounds, signUp }: EveningView): Step {
  if (rounds.length === 0)
    return { text: 'Get more guests', tab: signUp ? 'signup' : 'rounds', holdUp: 'No two guests can meet yet.' };
  if (!guests.some(({ arrived }) => arrived)) return { text: 'Check guests in as they arrive', tab: 'door' };
  const { length: missing } = guests.filter(({ arrived, absent }) => !arrived && !absent);
  const holdUp = missing > 0 ? `${counted(missing, "guest hasn't", "guests haven't")} checked in.` : undefined;
  return { text: 'Seat the guests', tab: 'night', holdUp };
}

function duringTheNight({ round, rounds, timer, guests }: EveningView, { phase, seating, ended }: Moment): Step {
  const { length: behind } = guests.filter(
    ({ absent, unanswered }) => !absent && unanswered.some((own) => own <= ended),
  );
  const holdUp = behind > 0 ? `${counted(behind, 'guest has', 'guests have')} yet to answer.` : undefined;
  if (phase === 'round' && timer.state === 'ready')
    return { text: `Start round ${round}`, tab: 'night', holdUp: 'Guests are finding their tables.' };
  const next = phase === 'round' ? round + 1 : seating;
  const wait = phase === 'round' ? `Round ${round} is under way.` : holdUp;
  return next && next <= rounds.length
    ? { text: `Start round ${next}`, tab: 'night', holdUp: wait }
    : { text: 'Close the evening', tab: phase === 'round' ? 'night' : 'matches', holdUp: wait };
}
