import type { VNode } from 'preact';
import { Failure } from '../parts/failure.tsx';
import { useTask, useWindowEvent } from '../parts/hooks.ts';
import { downloadOutput, type OutputProps, printOutput, ServerPage } from './outputs.tsx';

const DOWNLOADS = [
  ['html', 'Report'],
  ['csv', 'Couples, as a spreadsheet'],
  ['text', 'Couples, as text'],
  ['json', 'Data for other programs'],
] as const;

/** The organiser's own report, with the ratings. */
export function Report(props: OutputProps): VNode {
  const task = useTask();
  useWindowEvent('click', scrollToEvent);
  return (
    <section class="panel report">
      <div class="spread">
        <h2>Your report</h2>
        <button type="button" onClick={() => task.run(() => printOutput(props, 'html'))}>
          Print the report
        </button>
      </div>
      <ServerPage source={props.solved.report} />
      <h3>Download for your own records</h3>
      <div class="row">
        {DOWNLOADS.map(([format, text]) => (
          <button
            key={format}
            type="button"
            data-format={format}
            onClick={() => task.run(() => downloadOutput(props, format))}
          >
            {text}
          </button>
        ))}
      </div>
      <Failure error={task.error} />
    </section>
  );
}

/** The report's links to its events would replace the screen's own address. */
function scrollToEvent(click: MouseEvent): void {
  const link = click.target instanceof Element && click.target.closest('a[href^="#event-"]');
  if (!link) return;
  click.preventDefault();
  const event = document.querySelector<HTMLElement>(link.getAttribute('href') ?? '');
  event?.setAttribute('tabindex', '-1');
  event?.scrollIntoView();
  event?.focus({ preventScroll: true });
}
