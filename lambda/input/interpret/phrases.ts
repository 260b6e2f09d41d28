// What a heading says about its answers. Cells can't tell a rank from a rating, or a yes list from a no list.

const ASKS =
  /again|^date\?$|romanc|romantic|interest|\bmatch|\bdec(ision)?\b|\byes\b|second date|another date|keep in touch|get to know|know (them|him|her) better|share (my|your)|(would|do) you (like|want)|\bliked\b|\bfancy|\btick|\bpick|\bchoose|\bchoice|wieder|revoir|otra vez|volver a|de nuevo|rivede|opnieuw/i;
const AGAINST =
  /\b(not|never|don['’]?t|avoid|block|exclude|veto|reject|nicht|jamais|nunca)\b|^no\b(?! ?(\/|or\b))|\b(said|say) no\b/i;
const ABOUT_MEETING = /\b(met|did you (meet|talk)|know|knew|before|already|attend\w*|present|schedule)\b/i;
const ABOUT_THE_EVENT =
  /newsletter|mailing|consent|terms|\bpaid\b|^finished$|venue|\bevents?\b|come (back|again)|recommend/i;
const CONSENT_TO_SHARE = /^consent\W*$|consent.*\b(share|swap|exchange)/i;
const REMARKS = /^(remarks?|notes?|comments?|bemerkung(en)?|remarques?|notas?)$/i;
const RANK =
  /\brank|first choice|1st choice|\b1 ?(=|is|for|being) ?(the |your )?(best|top|fav|most|first)|order of pref|\brang|classement/i;
const HIGH_IS_BEST = /\b(5|10) ?(=|is|for|being) ?(the |your )?(best|top|fav|most|high)/i;
const CHOICE = /choice|\bpick|prefer|favou?rite|\brank|wahl|choix|opci[oó]n|elecci|scelta|keuze|escolha/i;
const QUIZ = /^(points|feedback|punkte) ?[-–:]|\[(score|feedback)\]$/i;
const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const COUNTER = new RegExp(`\\d+(st|nd|rd|th)?|\\b(${ORDINALS.join('|')})\\b`, 'gi');
const MOST_WORDS_IN_A_NAME = 4;

/** Whether it plainly asks for a yes or a no about a date. */
export function asksForDecision(heading: string): boolean {
  return ASKS.test(heading) && !ABOUT_THE_EVENT.test(heading);
}

/** Whether a yes under it means that the two should be kept apart. "Yes or not" asks the usual way round. */
export function asksForVeto(heading: string): boolean {
  return AGAINST.test(heading.replace(/\bor not\b|\(.*\)|\bif\b.*/gi, ''));
}

/** Whether it asks who met, or about the night itself. */
export function asksSomethingElse(heading: string): boolean {
  return ABOUT_THE_EVENT.test(heading) || (ABOUT_MEETING.test(heading) && !ASKS.test(heading));
}

export function asksForConsent(heading: string): boolean {
  return CONSENT_TO_SHARE.test(heading);
}

export function saysRemarks(heading: string): boolean {
  return REMARKS.test(heading);
}

export function saysRanks(heading: string): boolean {
  return RANK.test(heading) && !HIGH_IS_BEST.test(heading);
}

export function saysChoice(heading: string): boolean {
  return CHOICE.test(heading);
}

/** What a form adds to each question when it is run as a quiz. */
export function isQuizColumn(heading: string): boolean {
  return QUIZ.test(heading);
}

export function couldBeAName(heading: string): boolean {
  return !/[?:]/.test(heading) && heading.split(' ').length <= MOST_WORDS_IN_A_NAME;
}

/** What "Date 1 rating" and "Date 2 rating" have in common. */
export function withoutCounter(heading: string): string {
  return heading
    .replace(COUNTER, '')
    .replace(/[\s._#]+/g, ' ')
    .trim();
}

/** The 2 of "Second choice" or "Choice 2". */
export function counterIn(heading: string): number | undefined {
  const [counter] = heading.toLowerCase().match(COUNTER) ?? [];
  return counter === undefined ? undefined : ORDINALS.indexOf(counter) + 1 || Number.parseInt(counter, 10);
}
