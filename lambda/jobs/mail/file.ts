import { StateError } from '../../common/errors.ts';
import { counted, formatCount } from '../../common/wording.ts';
import { hashOf } from '../../evening/keys.ts';
import { openQuestions } from '../../matching/questions.ts';
import type { Result } from '../../matching/result.ts';
import { OUTPUTS } from '../../output/formats.ts';
import { type Guest, guestsOf } from '../../output/guests.ts';
import { titleOf } from '../../output/letter.ts';
import { matches } from '../../output/mail/matches.ts';
import { wordsFor } from '../../words/words.ts';
import { readInputState } from '../files/status.ts';
import { inputKeyOf, isEveningMatching, unknownId } from '../ids.ts';
import { getJson } from '../json.ts';
import { resultKey } from '../layout.ts';
import type { Ports } from '../ports.ts';
import type { Addressee, Mailing, Sender } from './mailing.ts';

/** The result is read again for each letter. */
const MOST_GUESTS = 2_000;
const SAMPLE: Guest = {
  name: 'Alex Example',
  partner: { name: 'Sam Sample', contact: 'sam@example.com' },
  further: [],
  friends: [],
};

/** A file's matching as it is now. While it is being solved again or has a question open, no letter is due. */
export async function readFileMailing(
  ports: Ports,
  id: string,
  { replyTo, language = 'en' }: Sender,
): Promise<Mailing> {
  if (isEveningMatching(id)) throw new StateError("This is an evening's result. Send it from the evening.");
  const key = inputKeyOf(id);
  const { state, status } = await readInputState(ports, key);
  if (state === 'deleted' || state === 'erased') throw unknownId();
  const result =
    status?.state === 'solved' ? await getJson<Result>(ports.store, resultKey(key, OUTPUTS.json.file)) : undefined;
  const people =
    result?.events.flatMap((event) => guestsOf(event).map((guest) => ({ guest, event: event.name }))) ?? [];
  const obstacle = obstacleTo(result, people.length);
  const occasionOf = (event?: string): string => (result ? titleOf(result, event, wordsFor({ language })) : '');
  const addressees = people.slice(0, MOST_GUESTS).map(
    ({ guest, event }): Addressee => ({
      id: hashOf(JSON.stringify([id, event, guest.name, guest.contact])).slice(0, 16),
      name: guest.name,
      contact: guest.contact,
      isDue: () => obstacle === undefined,
      write: () => matches(guest, occasionOf(event), language),
    }),
  );
  return {
    id,
    kinds: ['results'],
    addressees,
    replyTo,
    check() {
      if (obstacle) throw new StateError(obstacle);
    },
    sample: () => matches(SAMPLE, occasionOf(), language),
  };
}

function obstacleTo(result: Result | undefined, guests: number): string | undefined {
  if (!result) return 'This file has no result to send: it is being read, or has a question or a problem.';
  const { length: questions } = openQuestions(result.reading);
  if (questions > 0) return `Answer ${counted(questions, 'question')} about the file before you send anything.`;
  return guests > MOST_GUESTS
    ? `The limit is ${formatCount(MOST_GUESTS)} guests. Use the list for a mail merge.`
    : undefined;
}
