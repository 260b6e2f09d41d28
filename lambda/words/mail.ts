import type { Language } from './languages.ts';

const en = {
  invitation: (evening: string) => `Your scorecard for ${evening}`,
  hasPlace: (evening: string) => `You have a place at ${evening}.`,
  useCard: 'On the night, your scorecard shows your tables and takes your answers. Afterwards it shows your results.',
  giveUp: "If you can't come, please give up your place on your scorecard.",
  waiting: (evening: string) => `You are on the waiting list for ${evening}`,
  isWaiting: (evening: string) => `You are on the waiting list for ${evening}. We will write again if you get a place.`,
  link: (evening: string) => `Your link for ${evening}`,
  linkAsked: (evening: string) =>
    `Here is your link for ${evening} again. If you didn't ask for it, you needn't do anything.`,
  update: (evening: string) => `A change to ${evening}`,
  hasChanged: (evening: string) =>
    `The details of ${evening} have changed. These are the new ones, and your link is the same.`,
  backOn: (evening: string) => `Back on: ${evening}`,
  isBackOn: (evening: string) => `${evening} is going ahead after all, and your link is the same.`,
  cancelled: (evening: string) => `Cancelled: ${evening}`,
  isCancelled: (evening: string) => `We are sorry to say that ${evening} is cancelled.`,
  reminder: (evening: string) => `Finish your scorecard for ${evening}`,
  unanswered: (count: number) =>
    `You have yet to answer about ${count === 1 ? 'one person' : `${count} people`}. A blank is not a yes.`,
  closesIn: (time: string) => `Answers close ${time}.`,
  results: (evening: string) => (evening ? `Your results from ${evening}` : 'Your results'),
  resultsOut: 'Thank you for coming. Your results are on your scorecard.',
  open: 'Open your scorecard',
  keepPrivate: "Please don't forward this message. Whoever has the link can see your results and answer for you.",
};

/** The words of emails. They are apart from the card's, which a phone has to download. */
export const MAIL_WORDS: Readonly<Record<Language, typeof en>> = {
  en,
  de: {
    invitation: (evening) => `Deine Karte für ${evening}`,
    hasPlace: (evening) => `Du hast einen Platz: ${evening}.`,
    useCard: 'Am Abend zeigt deine Karte deine Tische und nimmt deine Antworten an. Danach zeigt sie deine Ergebnisse.',
    giveUp: 'Wenn du nicht kommen kannst, gib deinen Platz bitte auf deiner Karte frei.',
    waiting: (evening) => `Du stehst auf der Warteliste: ${evening}`,
    isWaiting: (evening) =>
      `Du stehst auf der Warteliste für ${evening}. Wir schreiben dir, wenn du einen Platz bekommst.`,
    link: (evening) => `Dein Link für ${evening}`,
    linkAsked: (evening) =>
      `Hier ist noch einmal dein Link für ${evening}. Wenn du nicht darum gebeten hast, musst du nichts tun.`,
    update: (evening) => `Eine Änderung: ${evening}`,
    hasChanged: (evening) =>
      `Bei ${evening} hat sich etwas geändert. Hier sind die neuen Angaben. Dein Link bleibt derselbe.`,
    backOn: (evening) => `Findet doch statt: ${evening}`,
    isBackOn: (evening) => `${evening} findet doch statt. Dein Link bleibt derselbe.`,
    cancelled: (evening) => `Abgesagt: ${evening}`,
    isCancelled: (evening) => `Leider ist ${evening} abgesagt.`,
    reminder: (evening) => `Fülle deine Karte für ${evening} aus`,
    unanswered: (count) =>
      `Zu ${count === 1 ? 'einer Person' : `${count} Personen`} fehlt noch deine Antwort. Keine Antwort ist kein Ja.`,
    closesIn: (time) => `Die Antwortzeit endet ${time}.`,
    results: (evening) => (evening ? `Deine Ergebnisse: ${evening}` : 'Deine Ergebnisse'),
    resultsOut: 'Danke, dass du da warst. Deine Ergebnisse stehen auf deiner Karte.',
    open: 'Deine Karte öffnen',
    keepPrivate:
      'Bitte leite diese Nachricht nicht weiter. Wer den Link hat, kann deine Ergebnisse sehen und für dich antworten.',
  },
  es: {
    invitation: (evening) => `Tu tarjeta para ${evening}`,
    hasPlace: (evening) => `Tienes plaza en ${evening}.`,
    useCard: 'Durante la velada, tu tarjeta muestra tus mesas y recoge tus respuestas. Después muestra tus resultados.',
    giveUp: 'Si no puedes venir, libera tu plaza desde tu tarjeta.',
    waiting: (evening) => `Estás en la lista de espera de ${evening}`,
    isWaiting: (evening) => `Estás en la lista de espera de ${evening}. Te escribiremos si consigues plaza.`,
    link: (evening) => `Tu enlace para ${evening}`,
    linkAsked: (evening) =>
      `Aquí tienes de nuevo tu enlace para ${evening}. Si no lo has pedido, no tienes que hacer nada.`,
    update: (evening) => `Un cambio en ${evening}`,
    hasChanged: (evening) =>
      `Los detalles de ${evening} han cambiado. Estos son los nuevos, y tu enlace sigue siendo el mismo.`,
    backOn: (evening) => `Sigue adelante: ${evening}`,
    isBackOn: (evening) => `Al final, ${evening} sí se celebra, y tu enlace sigue siendo el mismo.`,
    cancelled: (evening) => `Cancelado: ${evening}`,
    isCancelled: (evening) => `Sentimos comunicarte que ${evening} se ha cancelado.`,
    reminder: (evening) => `Completa tu tarjeta de ${evening}`,
    unanswered: (count) =>
      `Te falta responder sobre ${count === 1 ? 'una persona' : `${count} personas`}. Dejarlo en blanco no es un sí.`,
    closesIn: (time) => `Las respuestas se cierran ${time}.`,
    results: (evening) => (evening ? `Tus resultados de ${evening}` : 'Tus resultados'),
    resultsOut: 'Gracias por venir. Tus resultados están en tu tarjeta.',
    open: 'Abrir tu tarjeta',
    keepPrivate: 'No reenvíes este mensaje. Quien tenga el enlace puede ver tus resultados y responder por ti.',
  },
  fr: {
    invitation: (evening) => `Votre carte pour ${evening}`,
    hasPlace: (evening) => `Vous avez une place : ${evening}.`,
    useCard:
      'Pendant la soirée, votre carte indique vos tables et recueille vos réponses. Ensuite, elle affiche vos résultats.',
    giveUp: 'Si vous ne pouvez pas venir, libérez votre place depuis votre carte.',
    waiting: (evening) => `Vous êtes sur la liste d’attente : ${evening}`,
    isWaiting: (evening) =>
      `Vous êtes sur la liste d’attente pour ${evening}. Nous vous écrirons si vous obtenez une place.`,
    link: (evening) => `Votre lien pour ${evening}`,
    linkAsked: (evening) =>
      `Voici de nouveau votre lien pour ${evening}. Si vous ne l’avez pas demandé, vous n’avez rien à faire.`,
    update: (evening) => `Un changement : ${evening}`,
    hasChanged: (evening) => `Les détails de ${evening} ont changé. Voici les nouveaux ; votre lien reste le même.`,
    backOn: (evening) => `${evening} aura bien lieu`,
    isBackOn: (evening) => `${evening} aura finalement lieu, et votre lien reste le même.`,
    cancelled: (evening) => `Annulation : ${evening}`,
    isCancelled: (evening) => `Nous avons le regret de vous annoncer l’annulation de ${evening}.`,
    reminder: (evening) => `Complétez votre carte pour ${evening}`,
    unanswered: (count) =>
      `Il vous reste à répondre pour ${count === 1 ? 'une personne' : `${count} personnes`}. Une case vide n’est pas un oui.`,
    closesIn: (time) => `Les réponses seront closes ${time}.`,
    results: (evening) => (evening ? `Vos résultats : ${evening}` : 'Vos résultats'),
    resultsOut: 'Merci de votre venue. Vos résultats sont sur votre carte.',
    open: 'Ouvrir votre carte',
    keepPrivate:
      'Ne transférez pas ce message. Toute personne qui a le lien peut voir vos résultats et répondre à votre place.',
  },
};
