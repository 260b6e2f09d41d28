// Translated by a model, and not checked by a native speaker.

import type { Translation } from './en.ts';

const newFriends = (count: number): string =>
  count === 1 ? 'Du hast eine neue Freundschaft' : `Du hast ${count} neue Freundschaften`;

export const de: Translation = {
  locale: 'de',
  colon: ':',

  room: {
    round: (round) => `Runde ${round}`,
    roundOf: (round, rounds) => `Runde ${round} von ${rounds}`,
    nextRound: (round) => `Gleich: Runde ${round}`,
    table: (table) => `Tisch ${table}`,
    welcome: 'Willkommen',
    findTable: 'Such deinen Tisch',
    tablesSoon: 'Die Tische erscheinen hier und auf deinem Handy.',
    paused: 'Angehalten',
    timeUp: 'Die Zeit ist um',
    break: 'Pause',
    over: 'Das war die letzte Runde',
    finishCard: 'Bitte füll deine Karte fertig aus.',
    resultsOut: 'Dein Ergebnis steht auf deiner Karte.',
    noTable: 'Kein Tisch in dieser Runde? Genieß die Pause. Deine Karte zeigt, wie es weitergeht.',
    page: (page, pages) => `Seite ${page} von ${pages}`,
  },

  card: {
    title: 'Deine Karte',
    opening: 'Deine Karte wird geöffnet …',
    noSignalYet: 'Kein Empfang. Deine Karte öffnet sich, sobald du wieder welchen hast.',
    wrongLink: 'Dieser Link öffnet keine Karte. Prüfe, ob er vollständig ist, oder bitte das Orga-Team um einen neuen.',
    with: 'mit',
    rest: 'Du hast Pause',
    restUntil: (round, table) => `In Runde ${round} geht es für dich an Tisch ${table} weiter.`,
    allMet: 'Das waren alle',
    canStillChange: 'Du kannst deine Antworten ändern, bis der Abend abgeschlossen wird.',
    noTablesYet: 'Noch keine Tische',
    tablesLater: 'Deine Tische erscheinen hier, sobald der Abend beginnt.',
    askOrganiser: 'Frag das Orga-Team.',
    hasPlace: 'Du hast einen Platz',
    cancelled: 'Dieser Abend ist abgesagt',
    cancelledAdvice: 'Das tut uns leid. Du musst nichts weiter tun.',
    when: 'Wann',
    where: 'Wo',
    addToCalendar: 'In meinen Kalender',
    notComing: 'Du kommst nicht',
    notComingAdvice: 'Danke, dass du Bescheid gesagt hast.',
    waitingList: 'Du stehst auf der Warteliste',
    waitingAdvice: 'Wenn ein Platz frei wird, siehst du es hier.',
    absent: 'Du bist als abwesend eingetragen',
    absentAdvice: 'Falls du da bist, sag dem Orga-Team Bescheid. Es kann dich wieder einplanen.',
    closed: 'Die Antworten sind abgeschlossen',
    resultsSoon: 'Dein Ergebnis erscheint hier, sobald das Orga-Team es freigibt.',
    howItWorks: 'So funktioniert es',
    privacy: 'Das Orga-Team kann deine Antworten sehen, andere Gäste nicht. Behalte diesen Link für dich.',
    closeAt: (time) => `Antworten sind möglich bis ${time}.`,
    eraseOn: (day) => `Dieser Abend und deine Antworten werden am ${day} oder kurz danach gelöscht.`,
    calledOff: (badge) => `Nummer ${badge}, nicht mehr in deinen Runden`,
  },

  answer: {
    yes: 'Ja',
    friend: 'Freunde',
    no: 'Nein',
    howWasIt: 'Wie war es?',
    tenIsBest: '10 ist am besten',
    addRating: 'Gib noch Punkte. Ohne sie zählt dein Ja am wenigsten.',
    addDecision: 'Wähl auch eine Antwort. Punkte allein sind kein Ja.',
    notYet: 'Du kannst antworten, sobald diese Runde begonnen hat.',
    answered: 'Beantwortet',
    toAnswer: 'Noch offen',
    clear: 'Antwort löschen',
    done: 'Fertig',
    note: 'Private Notiz',
    noteHint: 'Grüner Schal, klettert gern …',
    noteStays: 'Notizen bleiben auf diesem Handy. Auch das Orga-Team bekommt sie nicht.',
  },

  sending: {
    saved: 'Gespeichert',
    unsaved: 'Noch nicht gespeichert',
    tooLate: 'Änderung nicht gespeichert',
    leftBlank: 'Zu spät, also kein Ja',
    allSaved: 'Alles ist gespeichert',
    sending: 'Wird gesendet …',
    noSignal: 'Kein Empfang. Deine Antworten sind gespeichert, aber die Karte ist vielleicht nicht aktuell.',
    kept: (count) =>
      `Kein Empfang. ${count === 1 ? '1 Änderung wartet' : `${count} Änderungen warten`} auf diesem Handy. Lass die Seite zum Senden offen.`,
    stranded: (count) =>
      `${count === 1 ? '1 Antwort kam' : `${count} Antworten kamen`} zu spät, um gespeichert zu werden. Bitte sag dem Orga-Team Bescheid.`,
    failed: 'Das hat nicht geklappt. Prüf deinen Empfang und versuch es noch einmal.',
  },

  choices: {
    title: 'Du entscheidest',
    cancel: 'Abbrechen',
    share: 'Kontakt wählen',
    shareWhat: 'Wenn ihr euch gegenseitig wählt, bekommt die andere Person:',
    shareListed: 'Den Kontakt, den das Orga-Team von mir hat',
    shareOther: 'Etwas anderes',
    shareNothing: 'Nur meinen Namen',
    contact: 'E-Mail, Telefon oder Profilname',
    save: 'Speichern',
    tooLateToShare: 'Die Ergebnisse sind freigegeben, daher lässt sich das nicht mehr ändern.',
    giveUp: 'Ich kann nicht kommen',
    giveUpQuestion:
      'Dein Platz geht an die nächste Person. Wenn du es dir anders überlegst, musst du vielleicht auf einen neuen warten.',
    comeAfterAll: 'Ich kann doch kommen',
    tooLateToReply: 'Der Abend hat begonnen. Bitte sag dem Orga-Team Bescheid.',
    notAnAddress: 'Das sieht nicht wie eine E-Mail-Adresse aus. Bitte prüfe sie.',
    takeBack: 'Zurückziehen',
    takeBackAnswer: (name) =>
      `Deine Antwort zu ${name} zurückziehen? Ihr bekommt dann beide keinen Kontakt voneinander. Solange der Abend abgeschlossen ist, kannst du nicht neu antworten.`,
    takeBackMatch: (name) =>
      `Du und ${name} verschwindet endgültig von der Karte der jeweils anderen Person. ${name} hat deinen Kontakt vielleicht schon gesehen oder gespeichert. Das können wir nicht rückgängig machen.`,
    takingBack: 'Noch nicht zurückgezogen. Lass die Seite offen, bis du wieder Empfang hast.',
    erase: 'Meine Daten löschen',
    eraseQuestion:
      'Dein Name, dein Kontakt und deine Antworten werden endgültig aus diesem Abend gelöscht, und deine Notizen von diesem Handy. Wer deinen Kontakt bekommen hat, hat ihn vielleicht schon gesehen oder gespeichert.',
    erased: 'Deine Daten wurden aus diesem Abend gelöscht, und deine Karte von diesem Handy.',
  },

  results: {
    subject: 'Dein Ergebnis',
    dear: (name) => `Hallo ${name},`,
    thanks: 'Danke, dass du da warst.',
    thankYou: 'Danke, dass du da warst',
    missedYou: 'Wir haben dich vermisst',
    missed: 'Schade, dass du nicht dabei sein konntest. Wir hoffen, dich ein andermal zu sehen.',
    none: 'Diesmal können wir dir niemanden vorstellen.',
    notANo:
      'Das heißt nicht, dass niemand Ja zu dir gesagt hat. Ein paar Minuten sagen wenig aus, und wir würden dich gern wiedersehen.',
    first: 'Unser erster Vorschlag für dich',
    newFriends,
    asFriends: 'Ihr möchtet beide freundschaftlich in Kontakt bleiben:',
    noContact: 'Es wurde kein Kontakt geteilt. Das Orga-Team kann eine Nachricht weitergeben.',
  },

  wrongLink: {
    title: 'Dieser Link führt nirgendwohin',
    advice:
      'Vielleicht fehlt ein Teil. Geh zurück zur Nachricht und kopiere den ganzen Link. Wenn das nicht hilft, bitte das Orga-Team noch einmal darum.',
  },

  paper: {
    scan: 'Scanne den Code, um deine Karte und später dein Ergebnis zu öffnen.',
    keepPrivate: 'Behalte ihn für dich. Wer ihn scannt, kann für dich antworten.',
    instructions:
      'Kreuze pro Person ein Feld an. Ein leeres Feld ist kein Ja. Gib das Blatt gefaltet beim Orga-Team ab.',
    round: 'Runde',
    table: 'Tisch',
    who: 'Wer',
    rating: 'Punkte, 1 bis 10 (am besten)',
  },

  kinds: {
    dating: {
      dates: 'Deine Dates',
      question: (name) => `Möchtest du ${name} wiedersehen?`,
      paperQuestion: 'Möchtest du die Person wiedersehen?',
      matched: (count) => (count === 1 ? 'Du hast ein Match' : `Du hast ${count} Matches`),
      everyYes: 'Immer wenn ihr beide Ja sagt, ist es ein Match, und ihr bekommt den Kontakt voneinander.',
      bestOnly: (most) =>
        `Für ein Match müsst ihr beide Ja sagen. Jeder Gast bekommt höchstens ${most === 1 ? 'ein Match' : `${most} Matches`}, ausgewählt nach den Punkten. Nicht jedes beidseitige Ja wird also eins.`,
      alsoShared:
        'Sagt eine Person „Freunde“ und die andere „Freunde“ oder „Ja“, tauscht ihr die Kontakte freundschaftlich.',
    },
    friends: {
      dates: 'Deine Gespräche',
      question: (name) => `Möchtest du mit ${name} in Kontakt bleiben?`,
      paperQuestion: 'Möchtest du in Kontakt bleiben?',
      matched: newFriends,
      everyYes: 'Immer wenn ihr beide Ja sagt, bekommt ihr den Kontakt voneinander.',
      bestOnly: (most) =>
        `Wir stellen euch nur vor, wenn ihr beide Ja sagt. Jeder Gast bekommt höchstens ${most === 1 ? 'einen Kontakt' : `${most} Kontakte`}, ausgewählt nach den Punkten. Nicht jedes beidseitige Ja führt also dazu.`,
      alsoShared: 'Sag zu so vielen Ja, wie du möchtest.',
    },
  },
};
