import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../common/wording.ts';
import { spreadsheet } from '../../../output/csv.ts';
import { download } from '../../shared/download.ts';
import { printFor } from '../cards/printouts.tsx';
import { ShowCode } from '../cards/show-code.tsx';
import type { EveningProps } from '../evening/use-evening.ts';
import { Findings } from '../parts/failure.tsx';
import { LocalOnly } from '../parts/local-only.tsx';
import { fileNameOf } from '../parts/take-away.ts';
import { WaitingList } from '../sign-up/lists.tsx';
import { addressOf, seatsOf } from './guest.ts';
import { GuestDialog } from './guest-dialog.tsx';
import { KeepApart } from './keep-apart.tsx';

/** Who is coming, and what to hand each of them. A guest can be mended, kept apart or erased in any state. */
export function GuestsTab(props: EveningProps): VNode {
  const { evening } = props;
  const [openBadge, setOpenBadge] = useState<number | undefined>(undefined);
  const opened = evening.guests.find(({ badge }) => badge === openBadge);
  return (
    <>
      {evening.warnings.length > 0 && (
        <div class="notice">
          <Findings messages={evening.warnings} />
        </div>
      )}
      <Handouts {...props} />
      <section class="panel">
        <h2>Guests</h2>
        <ul class="list">
          {evening.guests.map((guest) => (
            <li key={guest.badge}>
              <div>
                <b>
                  {guest.badge}. {guest.name}
                </b>{' '}
                {guest.absent && <span class="chip unused">{guest.coming === false ? "Can't come" : 'Not here'}</span>}{' '}
                {guest.barred && <span class="chip unused">Named in a standing rule</span>}
                <p class="note">
                  {[guest.group, counted(seatsOf(evening, guest).length, 'date'), guest.contact]
                    .filter(Boolean)
                    .join(' · ')}
                </p>
                {guest.contactProblem && <p class="note problem">{guest.contactProblem}</p>}
              </div>
              <div class="row">
                <ShowCode evening={evening} guest={guest} variant="link" />
                <button
                  type="button"
                  class="link"
                  aria-label={`Edit or print: ${guest.name}`}
                  onClick={() => setOpenBadge(guest.badge)}
                >
                  Edit or print
                </button>
              </div>
            </li>
          ))}
        </ul>
      </section>
      {!evening.signUp && <WaitingList {...props} />}
      <KeepApart {...props} />
      {opened && <GuestDialog {...props} guest={opened} onClose={() => setOpenBadge(undefined)} />}
    </>
  );
}

function Handouts({ evening }: EveningProps): VNode {
  const coming = evening.guests.filter(({ absent }) => !absent);
  const downloadLinks = (): void => {
    const rows = coming.map((guest) => [guest.badge, guest.name, guest.contact, addressOf(guest)]);
    download(fileNameOf(evening, 'links.csv'), spreadsheet(['badge', 'name', 'contact', 'link'], rows));
  };
  return (
    <section class="panel">
      <h2>Hand these out</h2>
      <LocalOnly link={evening.doorLink} />
      <div class="row">
        <button type="button" class="primary" onClick={() => printFor(evening, coming, 'badges')}>
          Print badges
        </button>
        <button type="button" class="primary" onClick={() => printFor(evening, coming, 'private slips')}>
          Print private slips
        </button>
        <button type="button" data-format="links" onClick={downloadLinks}>
          Links for a mail merge
        </button>
      </div>
      <p class="note">
        A badge is worn, and shows a number and tables. A slip opens its guest's scorecard. Whoever scans it can answer
        for them, so hand it over folded, and send each guest only their own link.
      </p>
    </section>
  );
}
