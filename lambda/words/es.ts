// Translated by a model, and not checked by a native speaker.

import type { Translation } from './en.ts';

const newFriends = (count: number): string =>
  count === 1 ? 'Tienes una nueva amistad' : `Tienes ${count} nuevas amistades`;

export const es: Translation = {
  locale: 'es',
  colon: ':',

  room: {
    round: (round) => `Ronda ${round}`,
    roundOf: (round, rounds) => `Ronda ${round} de ${rounds}`,
    nextRound: (round) => `Siguiente: ronda ${round}`,
    table: (table) => `Mesa ${table}`,
    welcome: 'Te damos la bienvenida',
    findTable: 'Busca tu mesa',
    tablesSoon: 'Las mesas aparecerán aquí y en tu teléfono.',
    paused: 'En pausa',
    timeUp: 'Se acabó el tiempo',
    break: 'Descanso',
    over: 'Esa fue la última ronda',
    finishCard: 'Por favor, completa tu tarjeta.',
    resultsOut: 'Tus resultados están en tu tarjeta.',
    noTable: '¿Sin mesa en esta ronda? Disfruta del descanso. Tu tarjeta te dice qué viene después.',
    page: (page, pages) => `Página ${page} de ${pages}`,
  },

  card: {
    title: 'Tu tarjeta',
    opening: 'Abriendo tu tarjeta…',
    noSignalYet: 'No hay señal. Tu tarjeta se abrirá en cuanto vuelva.',
    wrongLink: 'Este enlace no abre ninguna tarjeta. Comprueba que esté completo o pide uno nuevo a la organización.',
    with: 'con',
    rest: 'Te toca descansar',
    restUntil: (round, table) => `Vuelves en la ronda ${round}, en la mesa ${table}.`,
    allMet: 'No te quedan más rondas',
    canStillChange: 'Puedes cambiar tus respuestas hasta que se cierre el evento.',
    noTablesYet: 'Aún no hay mesas',
    tablesLater: 'Tus mesas aparecerán aquí cuando empiece el evento.',
    askOrganiser: 'Pregunta a la organización.',
    hasPlace: 'Tienes plaza',
    cancelled: 'Este evento se ha cancelado',
    cancelledAdvice: 'Lo sentimos. No tienes que hacer nada.',
    when: 'Cuándo',
    where: 'Dónde',
    addToCalendar: 'Añadir a mi calendario',
    notComing: 'No vas a venir',
    notComingAdvice: 'Gracias por avisar.',
    waitingList: 'Estás en la lista de espera',
    waitingAdvice: 'Si queda una plaza libre, lo verás aquí.',
    absent: 'Figuras como ausente',
    absentAdvice: 'Si estás aquí, avisa a la organización para que te incluya de nuevo en las rondas.',
    closed: 'Ya no se admiten respuestas',
    resultsSoon: 'Tus resultados aparecerán aquí cuando la organización los publique.',
    howItWorks: 'Cómo funciona',
    privacy: 'La organización puede ver tus respuestas. Los demás asistentes, no. No compartas este enlace.',
    closeAt: (time) => `Las respuestas se cierran el ${time}.`,
    eraseOn: (day) => `Este evento y tus respuestas se borrarán el ${day} o poco después.`,
    calledOff: (badge) => `Número ${badge}, ya no está en tus rondas`,
  },

  answer: {
    yes: 'Sí',
    friend: 'Amistad',
    no: 'No',
    howWasIt: '¿Qué tal fue?',
    tenIsBest: '10 es lo mejor',
    addRating: 'Añade una puntuación. Sin ella, tu sí cuenta lo mínimo.',
    addDecision: 'Elige también una respuesta. Una puntuación sola no es un sí.',
    notYet: 'Podrás responder cuando empiece esta ronda.',
    answered: 'Respondido',
    toAnswer: 'Pendiente',
    clear: 'Borrar mi respuesta',
    done: 'Listo',
    note: 'Nota privada',
    noteHint: 'Bufanda verde, le encanta escalar…',
    noteStays: 'Las notas se quedan en este teléfono. Ni siquiera la organización las recibe.',
  },

  sending: {
    saved: 'Guardado',
    unsaved: 'Aún sin guardar',
    tooLate: 'Cambio no guardado',
    leftBlank: 'Demasiado tarde: no es un sí',
    allSaved: 'Todo está guardado',
    sending: 'Enviando…',
    noSignal: 'No hay señal. Tus respuestas están guardadas, pero puede que la tarjeta no esté al día.',
    kept: (count) =>
      `No hay señal. ${count === 1 ? '1 cambio espera' : `${count} cambios esperan`} en este teléfono. Deja esta página abierta para enviar.`,
    stranded: (count) =>
      `${count === 1 ? '1 respuesta llegó' : `${count} respuestas llegaron`} demasiado tarde para guardarse. Por favor, avisa a la organización.`,
    failed: 'No se ha podido enviar. Comprueba la señal e inténtalo de nuevo.',
  },

  choices: {
    title: 'Tú decides',
    cancel: 'Cancelar',
    share: 'Elegir qué compartir',
    shareWhat: 'Si la elección es mutua, la otra persona recibe:',
    shareListed: 'El contacto mío que tiene la organización',
    shareOther: 'Otro contacto',
    shareNothing: 'Solo mi nombre',
    contact: 'Correo, teléfono o usuario',
    save: 'Guardar',
    tooLateToShare: 'Los resultados ya se han publicado, así que esto ya no se puede cambiar.',
    giveUp: 'No puedo ir',
    giveUpQuestion: 'Tu plaza pasa a la siguiente persona. Si cambias de idea, puede que tengas que esperar otra.',
    comeAfterAll: 'Al final sí puedo ir',
    tooLateToReply: 'El evento ya ha empezado. Avisa a la organización.',
    notAnAddress: 'No parece una dirección de correo. Revísala.',
    takeBack: 'Retirar',
    takeBackAnswer: (name) =>
      `¿Retirar tu respuesta sobre ${name}? No recibirás su contacto ni recibirá el tuyo. No podrás volver a responder mientras el evento esté cerrado.`,
    takeBackMatch: (name) =>
      `${name} desaparecerá de tu tarjeta, y tú de la suya, para siempre. Puede que ${name} ya haya visto o guardado tu contacto, y eso no podemos deshacerlo.`,
    takingBack: 'Aún no se ha retirado. Deja esta página abierta hasta que haya señal.',
    erase: 'Borrar mis datos',
    eraseQuestion:
      'Tu nombre, tu contacto y tus respuestas se borrarán de este evento para siempre, y tus notas, de este teléfono. Quien haya recibido tu contacto puede haberlo visto o guardado ya.',
    erased: 'Tus datos se han borrado de este evento, y tu tarjeta, de este teléfono.',
  },

  results: {
    subject: 'Tus resultados',
    dear: (name) => `Hola, ${name}:`,
    thanks: 'Gracias por venir.',
    thankYou: 'Gracias por venir',
    missedYou: 'Te echamos de menos',
    missed: 'Sentimos que no pudieras venir. Esperamos verte en otra ocasión.',
    none: 'Esta vez no tenemos a nadie que presentarte.',
    notANo:
      'Eso no significa que nadie te haya dicho que sí. Unos minutos dan para muy poco, y nos encantaría volver a verte.',
    first: 'Tu primera presentación',
    newFriends,
    asFriends: 'El deseo de seguir en contacto como amistad es mutuo:',
    noContact: 'No se ha compartido ningún contacto. La organización puede hacerle llegar un mensaje.',
  },

  wrongLink: {
    title: 'Este enlace no lleva a ninguna parte',
    advice:
      'Puede que le falte una parte. Vuelve al mensaje y copia el enlace entero. Si no funciona, pídeselo de nuevo a la organización.',
  },

  paper: {
    scan: 'Escanea este código para abrir tu tarjeta y, más tarde, tus resultados.',
    keepPrivate: 'No lo compartas. Quien lo escanee puede responder por ti.',
    instructions: 'Marca una casilla por persona. En blanco no es un sí. Entrega la hoja doblada a la organización.',
    round: 'Ronda',
    table: 'Mesa',
    who: 'Quién',
    rating: 'Puntos, de 1 a 10 (lo mejor)',
  },

  kinds: {
    dating: {
      dates: 'Tus citas',
      question: (name) => `¿Te gustaría volver a ver a ${name}?`,
      paperQuestion: '¿Te gustaría volver a ver a esta persona?',
      matched: (count) => (count === 1 ? 'Tienes un match' : `Tienes ${count} matches`),
      everyYes: 'Cada sí mutuo es un match, y cada persona recibe el contacto de la otra.',
      bestOnly: (most) =>
        `Un match necesita un sí mutuo. Cada persona recibe como máximo ${most === 1 ? 'un match' : `${most} matches`}, según las puntuaciones, así que no todo sí mutuo llega a serlo.`,
      alsoShared: 'Si una persona elige «Amistad» y la otra «Amistad» o «Sí», los contactos se comparten como amistad.',
    },
    friends: {
      dates: 'Tus conversaciones',
      question: (name) => `¿Te gustaría seguir en contacto con ${name}?`,
      paperQuestion: '¿Te gustaría seguir en contacto?',
      matched: newFriends,
      everyYes: 'Con cada sí mutuo, cada persona recibe el contacto de la otra.',
      bestOnly: (most) =>
        `Una presentación necesita un sí mutuo. Cada persona recibe como máximo ${most === 1 ? 'una' : most}, según las puntuaciones, así que no todo sí mutuo llega a serlo.`,
      alsoShared: 'Di que sí a tantas personas como quieras.',
    },
  },
};
