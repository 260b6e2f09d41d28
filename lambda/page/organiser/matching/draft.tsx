import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { copyText } from '../../shared/clipboard.ts';

const EMAIL_ADDRESS = /^[^\s@,;]+@[^\s@,;]+$/;

interface DraftProps {
  readonly name: string;
  readonly to?: string;
  readonly subject: string;
  readonly text: string;
}

/** The ways to send one guest's message: in the organiser's mail program, or by copying it. */
export function Draft({ name, to, subject, text }: DraftProps): VNode {
  const [copy, setCopy] = useState<'Copy' | 'Copied' | 'by hand'>('Copy');
  const copyMessage = async (): Promise<void> => setCopy((await copyText(text)) ? 'Copied' : 'by hand');
  return (
    <div class="row">
      <a class="button" aria-label={`Email ${name}`} href={mailLink(to, subject, text)}>
        Email
      </a>
      {copy === 'by hand' ? (
        <textarea readOnly rows={5} aria-label={`Message to ${name}`} value={text} />
      ) : (
        <button type="button" aria-label={`${copy}: ${name}`} onClick={copyMessage}>
          {copy}
        </button>
      )}
    </div>
  );
}

/** Each part is encoded, so that nothing a guest typed can add a recipient. */
function mailLink(contact = '', subject: string, text: string): string {
  const to = EMAIL_ADDRESS.test(contact) ? encodeURIComponent(contact).replace('%40', '@') : '';
  return `mailto:${to}?subject=${encodeURIComponent(subject)}&body=${encodeURIComponent(text.replaceAll('\n', '\r\n'))}`;
}
