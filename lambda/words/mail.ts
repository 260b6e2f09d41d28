import type { Language } from './languages.ts';

const en = {
  invitation: (evening: string) => `Your scorecard for ${evening}`,
  hasPlace: (occasion: string) => `You have a place at ${occasion}.`,
  useCard: 'On the night, your scorecard shows your tables and takes your answers. Afterwards it shows your results.',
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
    hasPlace: (occasion) => `Du hast einen Platz: ${occasion}.`,
    useCard: 'Am Abend zeigt deine Karte deine Tische und nimmt deine Antworten an. Danach zeigt sie deine Ergebnisse.',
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
    hasPlace: (occasion) => `Tienes plaza en ${occasion}.`,
    useCard: 'Durante la velada, tu tarjeta muestra tus mesas y recoge tus respuestas. Después muestra tus resultados.',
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
    hasPlace: (occasion) => `Vous avez une place : ${occasion}.`,
    useCard:
      'Pendant la soirée, votre carte indique vos tables et recueille vos réponses. Ensuite, elle affiche vos résultats.',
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
