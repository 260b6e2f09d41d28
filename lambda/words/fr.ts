// Translated by a model, and not checked by a native speaker. The space before a colon or question mark doesn't break.

import type { Translation } from './en.ts';

const newFriends = (count: number): string =>
  count === 1 ? 'Vous avez une nouvelle amitié' : `Vous avez ${count} nouvelles amitiés`;

export const fr: Translation = {
  locale: 'fr',
  colon: '\u00a0:',

  room: {
    round: (round) => `Tour ${round}`,
    roundOf: (round, rounds) => `Tour ${round} sur ${rounds}`,
    nextRound: (round) => `À suivre\u00a0: tour ${round}`,
    table: (table) => `Table ${table}`,
    welcome: 'Bienvenue',
    findTable: 'Trouvez votre table',
    tablesSoon: 'Les tables s’afficheront ici et sur votre téléphone.',
    paused: 'Chrono arrêté',
    timeUp: 'Temps écoulé',
    break: 'Pause',
    over: 'C’était le dernier tour',
    finishCard: 'Merci de compléter votre fiche.',
    resultsOut: 'Vos résultats sont sur votre fiche.',
    noTable: 'Pas de table à ce tour\u00a0? Profitez de la pause. Votre fiche vous indique la suite.',
    page: (page, pages) => `Page ${page} sur ${pages}`,
  },

  card: {
    title: 'Votre fiche',
    opening: 'Ouverture de votre fiche…',
    noSignalYet: 'Pas de réseau. Votre fiche s’ouvrira dès qu’il reviendra.',
    wrongLink: 'Ce lien n’ouvre aucune fiche. Vérifiez qu’il est complet, ou demandez-en un nouveau à l’équipe.',
    with: 'avec',
    rest: 'Une pause pour vous',
    restUntil: (round, table) => `Vous reprenez au tour ${round}, à la table ${table}.`,
    allMet: 'Vos tours sont terminés',
    canStillChange: 'Vous pouvez modifier vos réponses jusqu’à la clôture de la soirée.',
    noTablesYet: 'Pas encore de table',
    tablesLater: 'Vos tables s’afficheront ici au début de la soirée.',
    askOrganiser: 'Adressez-vous à l’équipe.',
    hasPlace: 'Vous avez une place',
    cancelled: 'Cette soirée est annulée',
    cancelledAdvice: 'Nous en sommes désolés. Vous n’avez rien à faire.',
    when: 'Quand',
    where: 'Où',
    addToCalendar: 'Ajouter à mon agenda',
    notComing: 'Vous ne venez pas',
    notComingAdvice: 'Merci de nous avoir prévenus.',
    waitingList: 'Vous êtes sur la liste d’attente',
    waitingAdvice: 'Si une place se libère, vous le verrez ici.',
    absent: 'Votre absence a été notée',
    absentAdvice: 'Si vous êtes là, prévenez l’équipe, qui peut vous remettre dans les tours.',
    closed: 'Les réponses sont closes',
    resultsSoon: 'Vos résultats s’afficheront ici dès que l’équipe les aura publiés.',
    howItWorks: 'Comment ça marche',
    privacy: 'L’équipe d’organisation peut voir vos réponses. Les autres personnes, non. Gardez ce lien pour vous.',
    closeAt: (time) => `Les réponses seront closes le ${time}.`,
    eraseOn: (day) => `Cette soirée et vos réponses seront effacées le ${day} ou peu après.`,
    calledOff: (badge) => `Le numéro ${badge} n’est plus dans vos tours`,
  },

  answer: {
    yes: 'Oui',
    friend: 'Amitié',
    no: 'Non',
    howWasIt: 'C’était comment\u00a0?',
    tenIsBest: '10 est le maximum',
    addRating: 'Ajoutez une note. Sans elle, votre oui compte le moins.',
    addDecision: 'Choisissez aussi une réponse. Une note seule n’est pas un oui.',
    notYet: 'Vous pourrez répondre dès que ce tour aura commencé.',
    answered: 'Répondu',
    toAnswer: 'À remplir',
    clear: 'Effacer ma réponse',
    done: 'Terminé',
    note: 'Mémo privé',
    noteHint: 'Écharpe verte, adore l’escalade…',
    noteStays: 'Les mémos restent sur ce téléphone. Même l’équipe ne les reçoit pas.',
  },

  sending: {
    saved: 'Enregistré',
    unsaved: 'Pas encore enregistré',
    tooLate: 'Modification non enregistrée',
    leftBlank: 'Trop tard : ce n’est pas un oui',
    allSaved: 'Tout est enregistré',
    sending: 'Envoi…',
    noSignal: 'Pas de réseau. Vos réponses sont enregistrées, mais cette fiche n’est peut-être pas à jour.',
    kept: (count) =>
      `Pas de réseau. ${count === 1 ? '1 modification attend' : `${count} modifications attendent`} sur ce téléphone. Laissez cette page ouverte pour l’envoi.`,
    stranded: (count) =>
      `${count === 1 ? '1 réponse est arrivée' : `${count} réponses sont arrivées`} trop tard pour l’enregistrement. Merci de prévenir l’équipe.`,
    failed: 'L’envoi a échoué. Vérifiez votre réseau et réessayez.',
  },

  choices: {
    title: 'Vos choix',
    cancel: 'Annuler',
    share: 'Choisir quoi partager',
    shareWhat: 'Si le choix est réciproque, l’autre personne reçoit\u00a0:',
    shareListed: 'Les coordonnées que l’équipe a pour moi',
    shareOther: 'Autre chose',
    shareNothing: 'Seulement mon nom',
    contact: 'E-mail, téléphone ou pseudo',
    save: 'Enregistrer',
    tooLateToShare: 'Les résultats sont publiés, ce choix ne peut donc plus changer.',
    giveUp: 'Je ne peux pas venir',
    giveUpQuestion:
      'Votre place ira à la personne suivante. Si vous changez d’avis, il faudra peut-être en attendre une autre.',
    comeAfterAll: 'Finalement, je peux venir',
    tooLateToReply: 'La soirée a commencé : prévenez l’équipe.',
    notAnAddress: 'Cela ne ressemble pas à une adresse e-mail. Vérifiez-la.',
    takeBack: 'Retirer',
    takeBackAnswer: (name) =>
      `Retirer votre réponse concernant ${name}\u00a0? Vos coordonnées ne seront pas échangées. Vous ne pourrez pas répondre à nouveau tant que la soirée est close.`,
    takeBackMatch: (name) =>
      `${name} disparaîtra de votre fiche, et vous de la sienne, définitivement. ${name} a peut-être déjà vu ou enregistré vos coordonnées, et nous ne pouvons rien y changer.`,
    takingBack: 'Pas encore retiré. Gardez cette page ouverte jusqu’au retour du réseau.',
    erase: 'Effacer mes données',
    eraseQuestion:
      'Votre nom, vos coordonnées et vos réponses seront définitivement effacés de cette soirée, et vos mémos de ce téléphone. Les personnes qui ont reçu vos coordonnées les ont peut-être déjà vues ou enregistrées.',
    erased: 'Vos données ont été effacées de cette soirée, et votre fiche de ce téléphone.',
  },

  results: {
    subject: 'Vos résultats',
    dear: (name) => `Bonjour ${name},`,
    thanks: 'Merci de votre présence.',
    thankYou: 'Merci de votre présence',
    missedYou: 'Vous nous avez manqué',
    missed: 'Dommage que vous n’ayez pas pu venir. Nous espérons vous voir une autre fois.',
    none: 'Nous n’avons personne à vous présenter cette fois-ci.',
    notANo:
      'Cela ne veut pas dire que personne ne vous a dit oui. Quelques minutes, c’est très peu, et nous serions ravis de vous revoir.',
    first: 'Votre première mise en relation',
    newFriends,
    asFriends: 'L’envie de garder un contact amical est réciproque\u00a0:',
    noContact: 'Aucune coordonnée n’a été partagée. L’équipe peut transmettre un message.',
  },

  wrongLink: {
    title: 'Ce lien ne mène nulle part',
    advice:
      'Il en manque peut-être une partie. Revenez au message et copiez le lien en entier. Sinon, redemandez-le à l’équipe.',
  },

  paper: {
    scan: 'Scannez ce code pour ouvrir votre fiche, puis vos résultats.',
    keepPrivate: 'Gardez-le pour vous. Quiconque le scanne peut répondre à votre place.',
    instructions:
      'Cochez une case par personne. Une case vide n’est pas un oui. Remettez cette feuille pliée à l’équipe.',
    round: 'Tour',
    table: 'Table',
    who: 'Qui',
    rating: 'Note, de 1 à 10 (le mieux)',
  },

  kinds: {
    dating: {
      dates: 'Vos rencontres',
      question: (name) => `Aimeriez-vous revoir ${name}\u00a0?`,
      paperQuestion: 'Aimeriez-vous revoir cette personne\u00a0?',
      matched: (count) => (count === 1 ? 'Vous avez un match' : `Vous avez ${count} matchs`),
      everyYes: 'Chaque oui réciproque est un match, et vos coordonnées sont échangées.',
      bestOnly: (most) =>
        `Un match demande un oui réciproque. Chaque personne reçoit au plus ${most === 1 ? 'un match' : `${most} matchs`}, selon les notes\u00a0: un oui réciproque n’en donne donc pas toujours un.`,
      alsoShared:
        'Si une personne répond «\u00a0Amitié\u00a0» et l’autre «\u00a0Amitié\u00a0» ou «\u00a0Oui\u00a0», vos coordonnées sont échangées en toute amitié.',
    },
    friends: {
      dates: 'Vos conversations',
      question: (name) => `Aimeriez-vous rester en contact avec ${name}\u00a0?`,
      paperQuestion: 'Aimeriez-vous rester en contact\u00a0?',
      matched: newFriends,
      everyYes: 'À chaque oui réciproque, vos coordonnées sont échangées.',
      bestOnly: (most) =>
        `Une mise en relation demande un oui réciproque. Chaque personne en reçoit au plus ${most === 1 ? 'une' : most}, selon les notes\u00a0: un oui réciproque n’en donne donc pas toujours une.`,
      alsoShared: 'Dites oui à autant de personnes que vous le souhaitez.',
    },
  },
};
