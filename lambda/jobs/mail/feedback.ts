import { hashOf } from '../../evening/keys.ts';
import { head, put } from '../bucket.ts';
import { PREFIX } from '../keys.ts';
import { changeLetters } from './ledger.ts';

/** The part of an SES event that matters here. */
export interface Feedback {
  readonly eventType: string;
  readonly mail?: {
    readonly destination: readonly string[];
    readonly tags?: Readonly<Record<string, readonly string[]>>;
  };
}

export async function takeFeedback({ eventType, mail }: Feedback): Promise<void> {
  if (eventType === 'Complaint')
    for (const address of mail?.destination ?? []) await put(complaintKey(address), '', 'text/plain');
  const [mailing, letter] = [mail?.tags?.mailing?.[0], mail?.tags?.letter?.[0]];
  if (eventType !== 'Bounce' || !mailing || !letter) return;
  await changeLetters(mailing, (letters) =>
    letters[letter]?.to ? { [letter]: { state: 'bounced', to: letters[letter].to } } : {},
  );
}

export async function hasComplained(address: string): Promise<boolean> {
  return (await head(complaintKey(address))) !== undefined;
}

/** It outlasts every evening, so it holds a hash and nothing else. */
function complaintKey(address: string): string {
  return PREFIX.complaints + hashOf(address.toLowerCase());
}
