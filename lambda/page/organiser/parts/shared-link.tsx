import './shared-link.css';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { copyText } from '../../shared/clipboard.ts';
import { LocalOnly } from './local-only.tsx';
import { QrCode } from './qr-code.tsx';

interface SharedLinkProps {
  readonly label: string;
  /** It may be relative to the page. */
  readonly link: string;
  /** Further buttons. */
  readonly children?: ComponentChildren;
}

/** A link to hand on, as a code to scan and as text to copy. */
export function SharedLink({ label, link, children }: SharedLinkProps): VNode {
  const address = new URL(link, location.href).href;
  return (
    <div class="shared-link">
      <QrCode text={address} />
      <div>
        <Copyable key={address} label={label} text={address}>
          {children}
        </Copyable>
        <LocalOnly link={link} />
      </div>
    </div>
  );
}

/** Where the browser won't copy, the text can still be selected. */
export function Copyable({
  label,
  text,
  children,
}: {
  label: string;
  text: string;
  children?: ComponentChildren;
}): VNode {
  const [isCopied, setCopied] = useState(false);
  const copy = (): Promise<void> => copyText(text).then(setCopied);
  return (
    <>
      <label>
        {label}
        <input readOnly value={text} onFocus={({ currentTarget }) => currentTarget.select()} />
      </label>
      <div class="row">
        <button type="button" class="primary" onClick={copy}>
          {isCopied ? 'Copied' : 'Copy'}
        </button>
        {children}
      </div>
    </>
  );
}
