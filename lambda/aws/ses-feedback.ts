import { recordComplaint, recordUndelivered } from '../jobs/mail/feedback.ts';
import type { SendOutcome, Store } from '../jobs/ports.ts';

/** The part of an SES event that matters here. */
interface SesEvent {
  readonly bounce?: { readonly bounceType: string; readonly bounceSubType: string };
  readonly complaint?: { readonly complaintSubType?: string | null; readonly complaintFeedbackType?: string };
  readonly mail?: {
    readonly destination: readonly string[];
    readonly tags?: Readonly<Record<string, readonly string[]>>;
  };
}

const SUPPRESSED = ['Suppressed', 'OnAccountSuppressionList'];
/** These reports come as complaints, and don't mean that the reader objects. */
const NOT_OBJECTIONS = ['not-spam', 'auth-failure'];

export async function recordSesEvent(store: Store, event: SesEvent): Promise<void> {
  const { destination: [address] = [], tags = {} } = event.mail ?? {};
  if (!address) return;
  const outcome = outcomeOf(event);
  const [mailing, letter] = [tags.mailing?.[0], tags.letter?.[0]];
  if (outcome && mailing && letter) await recordUndelivered(store, { mailing, letter }, address, outcome);
  const isObjection = event.complaint && !NOT_OBJECTIONS.includes(event.complaint.complaintFeedbackType ?? '');
  if (isObjection && !outcome) await recordComplaint(store, address);
}

/** It gives nothing unless the event says that the letter didn't arrive. */
function outcomeOf({ bounce, complaint }: SesEvent): SendOutcome | undefined {
  if (SUPPRESSED.includes(bounce?.bounceSubType ?? complaint?.complaintSubType ?? ''))
    return { state: 'not sent', reason: 'suppressed' };
  if (bounce?.bounceType === 'Permanent') return { state: 'bounced' };
  // An out-of-office reply is a general transient bounce, though the letter arrived.
  if (bounce?.bounceType === 'Transient' && bounce.bounceSubType !== 'General')
    return { state: 'not sent', reason: 'mailbox' };
  return undefined;
}
