import type { VNode } from 'preact';
import { counted } from '../../../common/wording.ts';
import type { GuestView } from '../../../evening/view.ts';
import { spreadsheet } from '../../../output/csv.ts';
import { Confirm } from '../parts/confirm.tsx';
import { Findings } from '../parts/failure.tsx';
import { download, fileNameOf, printOut } from '../parts/take-away.ts';
import { addressOf, Badges, PrivateSlips, seatsOf } from './printouts.tsx';
import type { Hosting } from './use-evening.ts';

/** Before the night: who is coming, and what to hand each of them. */
export function Guests({ evening, send }: Hosting): VNode {
  const coming = evening.guests.filter(({ absent }) => !absent);
  const printBadges = (guests: readonly GuestView[]): void =>
    printOut(fileNameOf(evening, 'badges'), <Badges evening={evening} guests={guests} />);
  const printSlips = (guests: readonly GuestView[]): void =>
    printOut(fileNameOf(evening, 'private slips'), <PrivateSlips evening={evening} guests={guests} />);
  const downloadLinks = (): void => {
    const rows = coming.map((guest) => [guest.badge, guest.name, guest.contact, addressOf(guest)]);
    download(fileNameOf(evening, 'links.csv'), spreadsheet(['badge', 'name', 'contact', 'link'], rows));
  };
  return (
    <>
      {evening.warnings.length > 0 && (
        <div class="notice">
          <Findings messages={evening.warnings} />
        </div>
      )}
      <section class="panel">
        <h2>Hand these out</h2>
        <div class="row">
          <button type="button" class="primary" onClick={() => printBadges(coming)}>
            Print badges
          </button>
          <button type="button" class="primary" onClick={() => printSlips(coming)}>
            Print private slips
          </button>
          <button type="button" data-format="links" onClick={downloadLinks}>
            Links for a mail merge
          </button>
        </div>
        <p class="note">
          A badge is worn, and shows a number and tables. A slip opens its guest's scorecard. Whoever scans it can
          answer for them, so hand it over folded, and send each guest only their own link.
        </p>
      </section>
      <section class="panel">
        <h2>Guests</h2>
        <ul class="list">
          {evening.guests.map((guest) => (
            <li key={guest.badge}>
              <div>
                <b>
                  {guest.badge}. {guest.name}
                </b>{' '}
                {guest.absent && <span class="chip unused">No-show</span>}
                <p class="note">
                  {[guest.group, counted(seatsOf(evening, guest).length, 'date'), guest.contact]
                    .filter(Boolean)
                    .join(' · ')}
                </p>
              </div>
              <div class="row">
                <button
                  type="button"
                  class="link"
                  aria-label={`Badge: ${guest.name}`}
                  onClick={() => printBadges([guest])}
                >
                  Badge
                </button>
                <button
                  type="button"
                  class="link"
                  aria-label={`Slip: ${guest.name}`}
                  onClick={() => printSlips([guest])}
                >
                  Slip
                </button>
                <a href={addressOf(guest)} target="_blank" rel="noreferrer" aria-label={`Card: ${guest.name}`}>
                  Card
                </a>
                <Confirm
                  action="Replace link"
                  subject={guest.name}
                  look="link"
                  question={`Give ${guest.name} a new link? The old one stops working, and their answers stay. Then print their slip again.`}
                  onConfirm={() => send('PATCH', '', { newLink: guest.name })}
                />
              </div>
            </li>
          ))}
        </ul>
      </section>
    </>
  );
}
