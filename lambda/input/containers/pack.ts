import { zipSync } from 'fflate';

/** Several files as the one ZIP that is stored for them. */
export function pack(
  files: readonly { readonly name: string; readonly content: Uint8Array }[],
): Uint8Array<ArrayBuffer> {
  // A folder each keeps their order, and keeps two of one name apart.
  const entries = files.map(({ name, content }, index) => [
    `${index + 1}/${name.replace(/^[.~]+|[/\\]/g, '') || 'file'}`,
    content,
  ]);
  return zipSync(Object.fromEntries(entries), { level: 0 }) as Uint8Array<ArrayBuffer>;
}
