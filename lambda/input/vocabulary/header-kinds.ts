import { nameKey } from '../../common/names.ts';

// Headers only break ties between readings that the cells allow, so a header in another language still works.

const words = (list: string): string[] => list.split(', ').map(headerKey);
const combined = (starts: string, ends: string): string[] =>
  words(starts).flatMap((start) => words(ends).map((end) => start + end));

const RATERS = 'rater, from, rated by, reviewer, respondent, scorer, voter, judge, giver, participant, attendee, guest';
const RATED = 'rated, to, ratee, person rated, rated person, partner, reviewee, target, recipient, receiver, candidate';
const EMAIL = 'email, email address, mail';
const PHONE = 'phone, phone number, mobile, mobile number, telephone, tel, cell, contact, contact details';
const OWNERS = ', your, my, rater, guest, partner, partners, rated, date, dates, their';

/** The headers that each kind of column goes by, the surest first. */
const SYNONYMS = {
  rater: [
    ...combined(RATERS, ', name, id, number'),
    ...words(
      'your name, your full name, what is your name, whats your name, who are you, iid, your badge, your number',
    ),
    ...words('name, full name, person, dater, who, wer, von, dein name, nom, votre nom, nombre, nome, naam'),
  ],
  rated: [
    ...combined(RATED, ', name, id, number, badge'),
    ...words('date name, dates name, their name, pid, match, whom, about, met, other, date, wen, partenaire, pareja'),
  ],
  rating: words('rating, score, like, liking, points, stars, mark, grade, rate, vote, value, ratings, scores, rank'),
  event: combined(
    'event, wave, session, night, evening, abend, veranstaltung, soirée, evento',
    ', name, id, number, date',
  ),
  round: combined('round, rotation, heat, slot, runde, ronde, ronda, tour, turno', ', id, number, no'),
  group: [...combined(', rater, your', 'group, gender, sex, side'), ...words('i am, i am a, geschlecht, sexe, sexo')],
  seeks: words('seeks, seeking, looking for, interested in, wants to meet, would like to meet, meets, preference'),
  contact: [...combined(', rater, your, from, contact', EMAIL), ...combined(', rater, your, from', PHONE)],
  ratedContact: combined('rated, partner, partners, to, date', `${EMAIL}, ${PHONE}`),
  firstName: combined(OWNERS, 'first name, first, given name, forename, vorname, prénom, voornaam'),
  lastName: combined(OWNERS, 'last name, last, surname, family name, nachname, nom, apellido, apellidos, achternaam'),
  badge: [
    ...combined(
      ', your, my, guest',
      'badge, badge number, badge no, badge id, number, no, nr, num, nummer, numéro, número',
    ),
    ...combined('guest, participant, attendee, rater', 'id, number'),
    ...words('id, code'),
  ],
  time: words('completion time, timestamp, submitted at, submission time, end date, recorded date, start time'),
  /** Numbers that are about something other than a date. */
  detail: [
    ...combined(
      'table, seat, tisch, mesa, tavolo, ticket, order, submission, response, entry, row',
      ', number, no, id',
    ),
    ...combined(OWNERS, 'age'),
    ...words('last modified time, total points, total score, quiz score, quiz feedback, username, progress, duration'),
    ...words('distribution channel, user language, finished, status, paid, price, year, postcode, zip'),
  ],
};

export type HeaderKind = keyof typeof SYNONYMS;

/** A header without its case, spacing, punctuation, or a scale such as "(1-10)". */
function headerKey(header: string): string {
  if (header.trim() === '#') return 'number';
  return nameKey(header.slice(0, 200)).replace(/\(.*\)|[01](-|to)100?|outof100?|\/100?|[^\p{L}\p{N}]/gu, '');
}

const KINDS_OF_WORD = new Map<string, Map<HeaderKind, number>>();
for (const [kind, synonyms] of Object.entries(SYNONYMS) as [HeaderKind, string[]][]) {
  synonyms.forEach((word, rank) => {
    const kinds = KINDS_OF_WORD.get(word) ?? new Map();
    KINDS_OF_WORD.set(word, kinds.has(kind) ? kinds : kinds.set(kind, rank));
  });
}

/** The kinds of column that a header may stand for, each with its rank among that kind's synonyms. */
export function kindsOf(header: string): ReadonlyMap<HeaderKind, number> {
  return (header.includes('[') ? undefined : KINDS_OF_WORD.get(headerKey(header))) ?? new Map();
}

const SUMMARY =
  /^(grand |overall )?((totals?|averages?|avg|gesamt|summ[ae]|durchschnitt|mittelwert|moyenne|promedio|totale?|totaal)\b.*|(sum|mean|count|median)( (of|received|given|scores?|ratings?)\b.*)?:?)$/i;

/** Whether a row's label or a column's heading says that it sums up the others. */
export function isSummary(label: string): boolean {
  return SUMMARY.test(label);
}
