import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import example from '../../../../events/inputs/form-responses.csv';
import { download } from '../../shared/download.ts';
import { onSubmit } from '../../shared/form.ts';
import { markAsNew } from '../matching/proposal.ts';
import { DropZone, pasted } from '../parts/drop-zone.tsx';
import { Failure } from '../parts/failure.tsx';
import { useTask } from '../parts/hooks.ts';
import { submit } from './submit.ts';
import { TEMPLATES } from './templates.ts';

export function FromSpreadsheet(): VNode {
  const task = useTask();
  const [uploaded, setUploaded] = useState<number | undefined>(undefined);
  const open = (files: readonly File[]): void => {
    if (task.isBusy) return;
    setUploaded(undefined);
    void task.run(async () => {
      const id = await submit(files, setUploaded);
      markAsNew(id);
      location.hash = `#/results/${id}`;
    });
  };
  return (
    <section class="panel">
      <h2>Start from a spreadsheet</h2>
      <DropZone onFiles={open}>
        <p>
          <b>Drop your files here</b>
        </p>
        <p class="note">Excel, CSV, or a form's export. Several files are read together.</p>
      </DropZone>
      <p role="status">{task.isBusy && (uploaded === undefined ? 'Reading…' : 'Uploading…')}</p>
      {task.isBusy && uploaded !== undefined && <progress aria-label="Upload" value={uploaded} />}
      <Failure error={task.error} />
      <details>
        <summary>Paste cells instead</summary>
        <form onSubmit={onSubmit(({ cells }) => open([pasted(cells)]))}>
          <label for="cells">Cells copied from your spreadsheet, with the headers</label>
          <textarea id="cells" name="cells" rows={6} required spellcheck={false} />
          <button type="submit">Find the couples</button>
        </form>
      </details>
      <details>
        <summary>Get a blank template</summary>
        <ul>
          {TEMPLATES.map(({ title, use, csv }) => (
            <li key={title}>
              <button type="button" class="link" onClick={() => download(`${title}.csv`, csv)}>
                {title}
              </button>
              : {use}
            </li>
          ))}
        </ul>
        <p class="note">Give ratings from 1 to 10, or yes and no. Leave a cell empty if two people didn't meet.</p>
      </details>
      <button type="button" class="link" onClick={() => open([new File([example], 'Example.csv')])}>
        Try an example
      </button>
    </section>
  );
}
