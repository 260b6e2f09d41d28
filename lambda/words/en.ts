/** The English words give every other language its keys and its type. */
export type Translation = typeof en;

const newFriends = (count: number): string => (count === 1 ? 'You have a new friend' : `You have ${count} new friends`);

export const en = {
  locale: 'en-GB',
  colon: ':',

  room: {
    round: (round: number) => `Round ${round}`,
    roundOf: (round: number, rounds: number) => `Round ${round} of ${rounds}`,
    nextRound: (round: number) => `Next: round ${round}`,
    table: (table: number) => `Table ${table}`,
    welcome: 'Welcome',
    findTable: 'Find your table',
    tablesSoon: 'Your tables will show here, and on your phone.',
    paused: 'Paused',
    timeUp: "Time's up",
    break: 'Break',
    over: 'That was the last round',
    finishCard: 'Please finish your scorecard.',
    resultsOut: 'Your results are on your scorecard.',
    noTable: 'No table this round? Enjoy a rest. Your scorecard shows what comes next.',
    page: (page: number, pages: number) => `Page ${page} of ${pages}`,
  },

  card: {
    title: 'Your scorecard',
    opening: 'Opening your card…',
    noSignalYet: "There's no signal. Your card will open as soon as there is.",
    wrongLink: "This link doesn't open a card. Check that it is whole, or ask the organiser for a new one.",
    with: 'with',
    rest: 'A rest for you',
    restUntil: (round: number, table: number) => `You're back in round ${round}, at table ${table}.`,
    allMet: "That's everyone",
    canStillChange: 'You can change your answers until the evening closes.',
    noTablesYet: 'No tables yet',
    tablesLater: 'Your tables will show here once the evening begins.',
    askOrganiser: 'Ask the organiser.',
    hasPlace: 'You have a place',
    cancelled: 'This evening is cancelled',
    cancelledAdvice: 'We are sorry. There is nothing that you need to do.',
    when: 'When',
    where: 'Where',
    addToCalendar: 'Add to my calendar',
    notComing: "You aren't coming",
    notComingAdvice: 'Thank you for letting us know.',
    waitingList: "You're on the waiting list",
    waitingAdvice: 'If a place comes free, this card will show it.',
    absent: "You're marked as not here",
    absentAdvice: 'If you are here, tell the organiser, who can put you back in the rounds.',
    closed: 'Answers are closed',
    resultsSoon: 'Your results will show here once the organiser publishes them.',
    howItWorks: 'How it works',
    privacy: 'The organiser can see your answers. No other guest can. Keep this link to yourself.',
    closeAt: (time: string) => `Answers close on ${time}.`,
    eraseOn: (day: string) => `This evening and your answers will be erased on or soon after ${day}.`,
    calledOff: (badge: number) => `Badge ${badge}, no longer in your rounds`,
  },

  answer: {
    yes: 'Yes',
    friend: 'Friend',
    no: 'No',
    howWasIt: 'How was it?',
    tenIsBest: '10 is best',
    addRating: 'Add a rating. Without one, your yes counts for least.',
    addDecision: 'Choose an answer too. A rating alone is not a yes.',
    notYet: 'You can answer once this round has begun.',
    answered: 'Answered',
    toAnswer: 'To answer',
    clear: 'Clear my answer',
    done: 'Done',
    note: 'Private note',
    noteHint: 'Green scarf, loves climbing…',
    noteStays: 'Notes stay on this phone. Not even the organiser gets them.',
  },

  sending: {
    saved: 'Saved',
    unsaved: 'Not saved yet',
    tooLate: 'Change not saved',
    leftBlank: 'Too late, so not a yes',
    allSaved: 'Everything is saved',
    sending: 'Sending…',
    noSignal: 'No signal. Your answers are saved, but this card may be out of date.',
    kept: (count: number) =>
      `No signal. ${count === 1 ? '1 change' : `${count} changes`} kept on this phone. Leave this page open to send.`,
    stranded: (count: number) =>
      `${count === 1 ? '1 answer' : `${count} answers`} couldn't be saved, because the evening had moved on. Please tell the organiser.`,
    failed: "That didn't go through. Check your signal, and try again.",
  },

  choices: {
    title: 'Your choices',
    cancel: 'Cancel',
    share: 'Choose what to share',
    shareWhat: 'When you both choose each other, they get:',
    shareListed: 'The contact that the organiser has',
    shareOther: 'Something else',
    shareNothing: 'Only my name',
    contact: 'Email, phone or handle',
    save: 'Save',
    tooLateToShare: 'The results are out, so this can no longer change.',
    giveUp: "I can't come",
    giveUpQuestion: 'Your place goes to whoever is next. If you change your mind, you may have to wait for another.',
    comeAfterAll: 'I can come after all',
    tooLateToReply: 'The evening has begun, so please tell the organiser.',
    notAnAddress: "That doesn't look like an email address. Please check it.",
    takeBack: 'Take back',
    takeBackAnswer: (name: string) =>
      `Take back your answer about ${name}? Neither of you will get the other's contact. You can't answer again while the evening is closed.`,
    takeBackMatch: (name: string) =>
      `You and ${name} will vanish from each other's cards, for good. ${name} may already have seen or saved your contact, and we can't undo that.`,
    takingBack: 'Not taken back yet. Keep this page open until there is a signal.',
    erase: 'Erase me',
    eraseQuestion:
      'Your name, contact and answers will be erased from this evening for good, and your notes from this phone. Anyone who was given your contact may already have seen or saved it.',
    erased: 'You have been erased from this evening, and your card from this phone.',
  },

  results: {
    subject: 'Your results',
    dear: (name: string) => `Dear ${name},`,
    thanks: 'Thank you for coming.',
    thankYou: 'Thank you for coming',
    missedYou: 'We missed you',
    missed: "We're sorry that you couldn't be there, and hope to see you another time.",
    none: 'We have no introduction for you this time.',
    notANo:
      "That doesn't mean that nobody said yes to you. A few minutes is very little to go on, and we would love to see you again.",
    first: 'Your first introduction',
    newFriends,
    asFriends: 'You both want to stay in touch as friends:',
    noContact: 'No contact was shared. The organiser can pass on a message.',
  },

  wrongLink: {
    title: "This link doesn't lead anywhere",
    advice:
      'Part of it may have been cut off. Go back to the message that it came in, and copy the whole link. If that fails, ask the organiser for it again.',
  },

  paper: {
    scan: 'Scan this to open your scorecard, and later your results.',
    keepPrivate: 'Keep it to yourself. Whoever scans it can answer for you.',
    instructions: 'Tick one box for each person. A blank is not a yes. Hand this to the organiser, folded.',
    round: 'Round',
    table: 'Table',
    who: 'Who',
    rating: 'Rating, 1 to 10 (best)',
  },

  kinds: {
    dating: {
      dates: 'Your dates',
      question: (name: string) => `Would you like to see ${name} again?`,
      paperQuestion: 'Would you like to see them again?',
      matched: (count: number): string => (count === 1 ? 'You have a match' : `You have ${count} matches`),
      everyYes: "Whenever you both say yes, it is a match, and you get each other's contact.",
      bestOnly: (most: number) =>
        `A match needs a yes from you both. Each guest gets ${most === 1 ? 'one match' : `${most} matches`} at most, chosen by the ratings, so not every mutual yes becomes one.`,
      alsoShared: 'If one says Friend and the other says Friend or Yes, you swap contacts as friends.',
    },
    friends: {
      dates: 'Your conversations',
      question: (name: string) => `Would you like to stay in touch with ${name}?`,
      paperQuestion: 'Would you like to stay in touch?',
      matched: newFriends,
      everyYes: "Whenever you both say yes, you get each other's contact.",
      bestOnly: (most: number) =>
        `An introduction needs a yes from you both. Each guest gets ${most === 1 ? 'one' : most} at most, chosen by the ratings, so not every mutual yes becomes one.`,
      alsoShared: 'Say yes to as many people as you like.',
    },
  },
};
