import './drop-zone.css';
import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { pack } from '../../../input/containers/pack.ts';
import { useWindowEvent } from './hooks.ts';

interface DropZoneProps {
  readonly children: ComponentChildren;
  onFiles(files: readonly File[]): void;
}

/** Takes files that are chosen, or dropped or pasted anywhere on the page. Pasted cells count as a file. */
export function DropZone({ children, onFiles }: DropZoneProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const [isOver, setOver] = useState(false);
  const take = (files?: FileList | null): void => {
    setOver(false);
    if (files?.length) onFiles([...files]);
  };
  useWindowEvent('dragover', () => setOver(true));
  useWindowEvent('dragleave', () => setOver(false));
  useWindowEvent('drop', ({ dataTransfer }) => take(dataTransfer?.files));
  useWindowEvent('paste', ({ clipboardData, target }) => {
    if (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) return;
    // Excel puts a picture of the cells beside their text.
    const text = clipboardData?.getData('text/plain') ?? '';
    if (text.trim().includes('\n')) onFiles([pasted(text)]);
    else take(clipboardData?.files);
  });
  return (
    <div class={isOver ? 'drop over' : 'drop'}>
      {children}
      <button type="button" class="primary" onClick={() => input.current?.click()}>
        Choose files
      </button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          take(currentTarget.files);
          currentTarget.value = '';
        }}
      />
    </div>
  );
}

export function pasted(text: string): File {
  return new File([text], 'Pasted cells');
}

export async function asOneFile(files: readonly File[]): Promise<Blob> {
  if (files.length === 1) return files[0];
  const contents = files.map(async (file) => ({ name: file.name, content: new Uint8Array(await file.arrayBuffer()) }));
  return new Blob([pack(await Promise.all(contents))]);
}
