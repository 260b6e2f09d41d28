const EXPLANATIONS = new Map(
  Object.entries({
    friend: 'Friends only',
    blank: 'No answer',
    ignore: 'It makes no difference',
    decision: 'They want a match, which needs this yes',
    veto: 'Keep the two apart',
    friends: 'They want to be friends',
    picks: 'They want a match',
    'ranked picks': 'They want a match, the first most',
    'only these': 'A match must also be named here',
    consent: 'Yes: match only those who said yes',
    'opt-out': 'The reverse: match none who said yes',
    share: 'They may be matched',
    withhold: 'Match them with nobody',
    'withhold the rest': 'Match only these',
    highest: 'The highest number',
    lowest: 'The lowest number',
    'one by one': 'Let me judge each one',
    'both guests': 'Yes, one from each guest',
    'one guest': 'No, both are from the guest down the side',
    group: 'The group that they are in',
    status: 'Whether they are coming',
    header: 'It holds the headings',
    guest: 'It is a guest',
  }),
);

/** A question's choice in an organiser's words, unless it speaks for itself. */
export function explanationOf(choice: string): string | undefined {
  return EXPLANATIONS.get(choice);
}

/** What a button for a choice says. A text that was shortened ends with a fingerprint, which isn't shown. */
export function labelOf(choice: string): string {
  return (
    explanationOf(choice) ?? choice.replace(/~[0-9a-z]+$/, '…').replace(/^[a-z]/, (letter) => letter.toUpperCase())
  );
}
