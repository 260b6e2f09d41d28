/**
 * Every idea that the reader has words for. A word only saves a question: what isn't here is asked about.
 * Phrases are separated by commas. `*` stands for any letters, and `…` for any words.
 */
export const ENGLISH = {
  // Whole answers
  /** These may go on, as in "Yes please". */
  yes: 'yes, yeah, yep',
  no: 'no, nope, nah, not, maybe, unsure',
  yesAlone:
    'y, true, checked, selected, tick, ticked, match, date, romance, romantic, interested, definitely, absolutely, sure',
  noAlone: 'n, false, unchecked, pass, never, absolutely not, definitely not, probably not',
  nothing: `n a, na, none, null, nobody, no one, noone, blank, absent, no show, noshow, skip, skipped, dnm, me, self, myself,
    not applicable, no answer, no date, no rating, none of them, none of the above, none of these, that's me, this is me`,
  notMet: `did not meet, didn't meet, didnt meet, have not met, haven't met, not met, never met, did not talk, didn't talk,
    did not speak, didn't speak, did not date, didn't date, did not rate, didn't rate, not rated, did not attend, didn't attend`,

  // Words within an answer, a label or a remark
  friend: 'friend, friends, friendship, platonic',
  /** What may follow a yes and leave it one. */
  polite:
    "please, thanks, thank you, definitely, absolutely, of course, sure, for sure, why not, i would, i'd love to, a date, date",
  hedge: 'but, although, though, however, unless, except, only, if, maybe',
  negation: "no, not, never, nor, cannot, *n't, dont",
  /** A label that refuses. */
  refusal:
    'not interested, no interest, not for me, never again, not again, no thanks, no thank you, no way, no contact, no match',
  /** Labels that only grade, from the worse half of a scale and from the better. */
  poor: `poor, bad, awful, hate*, terrible, dreadful, worst, worse, low, lowest, least, weak, meh, dull, boring, fair, ok, okay, so so,
    average, neutral, slightly, a little, a bit, somewhat, not bad, not great, not good, last`,
  good: 'good, great, excellent, amazing, fantastic, wonderful, perfect, best, top, high, highest, most, first, fav*, very, love*',
  kind: `good, great, lovely, nice, fun, funny, sweet, kind, charming, cute, amazing, wonderful, fantastic, brilliant, hilarious,
    interesting, friendly, delight*, enjoyed, loved, liked, laugh*, thank*, best, highlight,
    left a, left her, left his, left their, lost, forgot, say hi, say hello`,
  worry: `chang* … mind, withdr*, cancel*, remov*, retract*, mistake*, accident*, wrong, meant, instead, rude, creep*, uncomfortable,
    unsafe, complain*, report*, harass*, pushy, drunk, ex, married, take … off, take … back, leave … out, rather, actually, sorry,
    after all, second thought*, reflection, error, scratch, pass, untick*, delete*, drop, ignore, disregard, change*, uneasy,
    except, unless, other than, object*, mind, skip, least, worst, last choice`,

  withdrawal: 'withdr*, opt* out, struck out, remove me, take me off, leave me out, count me out',

  // Words within a heading
  wish: `again, romanc*, romantic, interest*, match*, dec, decision, yes, second date, another date, to date, keep in touch, stay in touch,
    get to know, know … better, hear from, liked, likes, you like to see, you like to meet, did you like, fancy, ticked, tick, ticks,
    pick*, choose, chose, choice*`,
  /** Over a list of guests or a column of yeses, these are a wish too. */
  liking: `click with, clicked with, a connection, connect you with, connect with, connected with, a spark, hit it off, keen, crush*,
    caught your eye, go on a date, go out with, want* to see, want* to meet, like to see, like to meet, love to see, love to meet,
    selections, selected, yeses, yes's, fancied, he said, she said,
    meet up, for a coffee, for coffee, for a drink, for drinks, drink* with`,
  against: `avoid*, block*, exclu*, veto*, reject*, declin*, refus*, withh*, hide, unmatch*, dislike*, uninterested, opt* out, rule* out,
    cross* out, cross* off, apart, away, keep … from, private, blacklist*, unwanted`,
  sharing: `share, shared with, sharing, swap, exchange, pass on, consent*, permission, privacy, give … my, give … your, have my,
    have your, get my, get your`,
  details: 'details, number, contact*, email*, phone',
  choice: 'choice*, pick*, prefer*, favourite*, favorite*, rank*',
  favourite: 'favourite*, favorite*, best, top',
  rank: 'rank*, first choice, 1st choice, order of pref*',
  remarks: 'remark*, note, notes, comment*, feedback, anything else, suggestion*, thoughts',
  /** A question that isn't answered with a yes or a no. */
  open: 'why, what, which, who, how, interests, interesting',
  meeting:
    'met, did you meet, did you talk, know, knew, before, already, attend*, present, schedule, came with, arrived with',
  /** With one of these, a heading that has a word for meeting may ask for a wish, as "Want to know more?" does. */
  wanting: 'would, want*, like to, wish*, happy, keen, fancy, shall, should, will, may, can, more, better',
  /** About the night or the guest, and nothing to do with who is matched. */
  harmless: `terms, entered by, typed by, paid, payment, finished, venue, event, events, come back, come again,
    recommend*, first time, hear about, diet*, allerg*, food, drink*, age, pronoun*, city, job, occupation, enjoy the evening,
    enjoy the night, checked in`,
  /** With one of these, a heading is about a date, though it may mention the event or a drink. */
  aDate:
    'who, whom, them, him, her, this person, this date, your date, your dates, people, anyone, drink* with, keep in touch, stay in touch',
  /** Harmless too, where the answers could pass for consent. */
  night: `another of our, our next, next one, next time, attend again, ticket*, did you enjoy, have fun, find us, find out about,
    been before, speed dat* before, tried … before, smok*, children, kids, pets, gender, orientation, how was, how did, rate the`,
  /** Harmless even where the heading speaks of sharing. */
  publicity: 'newsletter*, mailing, marketing, updates, subscri*, photo*, sponsor*',
  matches: 'match, matches, matched',
  seating: 'round*, table*, seat*, schedule, rotation*',
  date: 'date, dates, partner*',
  results: 'result*, matches, matched, couples, pairings, output, last week',
  question: 'question*, item, field, criterion',
  handle:
    'discord, instagram, insta, ig, telegram, signal, whatsapp, snapchat, twitter, facebook, linkedin, wechat, line id, kakao*, viber, messenger, handle, contact, contacts, reach you',
  someoneElse: 'emergency, organiser, organizer, host, friend*, refer*, ticket*, order*',
  /** Whose answer a column holds, where a row has both people's. */
  side: `his, her, hers, he, she, him, my, their, man, woman, men, women, male, female, m, f, w, a, b, s, first, second, partner, guest,
    given, received, gave, got, back, return, to, of, by, from, for, lady, ladies, gent, gents, guy, guys, girl, girls, boy, boys, person, p`,

  // Who a row is about
  ownName: 'name, nickname',
  firstAlone: 'first',
  lastAlone: 'last',
  badge: 'badge, sticker, name tag, your number, my number, guest number',

  // Guest lists
  name: 'name, names, ticket holder, attendee, guest, participant',
  firstName: 'first name, firstname, given name, forename',
  lastName: 'last name, lastname, surname, family name',
  email: 'email, e mail, mail',
  phone: 'phone, mobile, telephone, tel, cell',
  buyer:
    'buyer, purchaser, order, billing, booker, customer, payer, emergency, organiser, organizer, event, venue, company',
  reference: 'id, number, no, ref*, code, barcode, price, total, fee*, date, time, currency, url, link',
  ticket: 'ticket*, admission, category, product, item, lineitem',
  quantity: 'quantity, qty, tickets, places, seats',
  status: 'status, state, rsvp, attending, coming, cancel*, refund*, void*',
  coming:
    'attending, going, coming, confirmed, complete, completed, paid, valid, active, approved, accepted, registered, checked in',
  notComing: 'not attending, not going, not coming, cancelled, canceled, refunded, void, voided, declined, deleted',
  men: "man, men, men's, mens, male, males, m, gentlemen, gents, guys",
  women: "woman, women, women's, womens, female, females, f, w, ladies, ladies', girls",
  nonBinary: 'nb, non binary, nonbinary, non binary people',
  everyone: 'any, anyone, anybody, all, everyone, everybody, both, either, no preference',
  stays: 'stays, stay, stays seated, seated, stays put, keeps table, fixed table, fixed seat',
  ages: 'ages, age range, preferred age*, age preference, ages sought, seeks ages',
  leastAge: 'min* age, age min*, youngest, least age, age from',
  mostAge: 'max* age, age max*, oldest, most age, age to',
  age: 'age, your age',
  also: 'also, also in, other groups, also groups',
};

export type Idea = keyof typeof ENGLISH;
