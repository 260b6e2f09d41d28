import type { VNode } from 'preact';

/** Warns before a link or a code is handed out that no phone could open. */
export function LocalOnly({ link }: { link: string }): VNode | null {
  if (!['localhost', '127.0.0.1', '[::1]'].includes(new URL(link, location.href).hostname)) return null;
  return (
    <p class="notice">
      Guests' links work only on this computer. For phones on the same wi-fi, start Matchmaker with{' '}
      <code>--host 0.0.0.0</code> before you print or share them.
    </p>
  );
}
