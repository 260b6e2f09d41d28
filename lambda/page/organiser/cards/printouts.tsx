import './printouts.css';
import type { VNode } from 'preact';
import type { EveningView, GuestView } from '../../../evening/views/types.ts';
import { longDate, wordsFor } from '../../../words/words.ts';
import { decisionsAt, ruleInWords } from '../../shared/rule.ts';
import { addressOf, guestsByName, labelOf, seatsOf } from '../guests/guest.ts';
import { QrCode } from '../parts/qr-code.tsx';
import { fileNameOf, printOut } from '../parts/take-away.ts';

interface PrintoutProps {
  readonly evening: EveningView;
  readonly guest: GuestView;
}

const PRINTOUTS = { badges: Badge, 'private slips': PrivateSlip, scorecards: PaperCard };
/** For dates that a change of plan adds after printing. */
const SPARE_ROWS = [1, 2];

/** Prints one of these for each guest, in the evening's language. */
export function printFor(evening: EveningView, guests: readonly GuestView[], what: keyof typeof PRINTOUTS): void {
  const Printout = PRINTOUTS[what];
  printOut(
    fileNameOf(evening, what),
    <div class={what === 'scorecards' ? undefined : 'slips'} lang={evening.language}>
      {guests.map((guest) => (
        <Printout key={guest.badge} evening={evening} guest={guest} />
      ))}
    </div>,
  );
}

/** Everyone can see a badge, so it holds no link, and nothing about groups. */
function Badge({ evening, guest }: PrintoutProps): VNode {
  const { room } = wordsFor(evening);
  return (
    <article class="slip badge">
      <Heading evening={evening} guest={guest} />
      <ul>
        {seatsOf(evening, guest).map(({ round, table }) => (
          <li key={round}>
            {room.round(round)} <b>{room.table(table)}</b>
          </li>
        ))}
      </ul>
    </article>
  );
}

/** It has the full name, since the wrong Sam could answer for the right one. */
function PrivateSlip({ evening, guest }: PrintoutProps): VNode {
  const { paper } = wordsFor(evening);
  return (
    <article class="slip private">
      <QrCode text={addressOf(guest)} />
      <Heading evening={evening} guest={{ ...guest, label: guest.name }} />
      <p>{paper.scan}</p>
      <p>
        <b>{paper.keepPrivate}</b>
      </p>
    </article>
  );
}

/** For a guest with no phone. */
function PaperCard({ evening, guest }: PrintoutProps): VNode {
  const words = wordsFor(evening);
  const { paper, answer } = words;
  const guests = guestsByName(evening);
  const decisions = decisionsAt(evening);
  const headers = [paper.round, paper.table, paper.who, ...decisions.map((own) => answer[own]), paper.rating];
  const blanks = [...decisions.map((own) => <td key={own} class="box" />), <td key="rating" />];
  return (
    <article class="paper-card">
      <Heading evening={evening} guest={guest} />
      <p>{ruleInWords(evening.matches ?? 1, words)}</p>
      <p>
        <b>{words.paperQuestion}</b> {paper.instructions}
      </p>
      <table>
        <thead>
          <tr>
            {headers.map((header) => (
              <th key={header}>{header}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {seatsOf(evening, guest).map(({ round, table, partner }) => {
            const other = guests.get(partner) as GuestView;
            return (
              <tr key={round}>
                <td>{round}</td>
                <td>{table}</td>
                <td>
                  {other.badge}. <bdi>{labelOf(other)}</bdi>
                </td>
                {blanks}
              </tr>
            );
          })}
          {SPARE_ROWS.map((row) => (
            <tr key={`spare ${row}`}>
              <td />
              <td />
              <td />
              {blanks}
            </tr>
          ))}
        </tbody>
      </table>
    </article>
  );
}

function Heading({ evening, guest }: PrintoutProps): VNode {
  const { name, date } = evening;
  return (
    <>
      <p class="occasion">{date ? `${name}, ${longDate(date, wordsFor(evening))}` : name}</p>
      <h2 class="owner">
        <span class="number">{guest.badge}</span> <bdi>{labelOf(guest)}</bdi>
      </h2>
    </>
  );
}
