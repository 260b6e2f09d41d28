import type { VNode } from 'preact';
import { encode } from 'uqr';
import type { EveningView, GuestView } from '../../../evening/view.ts';
import { longDate } from '../../../output/letter.ts';

interface PrintoutProps {
  readonly evening: EveningView;
  readonly guests: readonly GuestView[];
}

/** Everyone can see a badge, so it holds no link, and nothing about groups. */
export function Badges({ evening, guests }: PrintoutProps): VNode {
  return (
    <div class="slips">
      {guests.map((guest) => (
        <article key={guest.badge} class="slip badge">
          <p class="occasion">{occasionOf(evening)}</p>
          <h2>
            <span class="number">{guest.badge}</span> {guest.name}
          </h2>
          <ul>
            {seatsOf(evening, guest).map(({ round, table }) => (
              <li key={round}>
                Round {round} <b>Table {table}</b>
              </li>
            ))}
          </ul>
        </article>
      ))}
    </div>
  );
}

export function PrivateSlips({ evening, guests }: PrintoutProps): VNode {
  return (
    <div class="slips">
      {guests.map((guest) => (
        <article key={guest.badge} class="slip private">
          <QrCode text={addressOf(guest)} />
          <p class="occasion">{occasionOf(evening)}</p>
          <h2>
            {guest.badge}. {guest.name}
          </h2>
          <p>Scan this to open your scorecard, and later your matches.</p>
          <p>
            <b>Keep it to yourself.</b> Whoever scans it can answer for you.
          </p>
        </article>
      ))}
    </div>
  );
}

export function addressOf({ link }: GuestView): string {
  return new URL(link, location.href).href;
}

export function seatsOf({ rounds }: EveningView, { name }: GuestView): { round: number; table: number }[] {
  return rounds.flatMap((meetings, index) =>
    meetings
      .filter(({ first, second }) => first === name || second === name)
      .map(({ table }) => ({ round: index + 1, table })),
  );
}

function occasionOf({ name, date }: EveningView): string {
  return date ? `${name}, ${longDate(date)}` : name;
}

function QrCode({ text }: { text: string }): VNode {
  const { size, data } = encode(text, { ecc: 'M', border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code" shape-rendering="crispEdges">
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} />
    </svg>
  );
}
