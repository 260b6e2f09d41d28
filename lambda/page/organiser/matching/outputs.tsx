import type { VNode } from 'preact';
import { type Format, OUTPUTS } from '../../../output/formats.ts';
import type { Described } from '../../../output/listed.ts';
import { download } from '../../shared/download.ts';
import { fileNameOf, printOut } from '../parts/take-away.ts';
import { outputOf, type Solved } from './load.ts';

export interface OutputProps {
  readonly solved: Solved;
  /** Its file's name and day stand in, until the event has its own. */
  readonly status?: Described;
}

export async function downloadOutput(props: OutputProps, format: Format): Promise<void> {
  download(nameFor(props, OUTPUTS[format].file), await (await outputOf(props.solved.id, format)).blob());
}

export async function printOutput(props: OutputProps, format: 'html' | 'slips'): Promise<void> {
  const source = await (await outputOf(props.solved.id, format)).text();
  printOut(nameFor(props, format === 'html' ? 'report' : 'slips'), <ServerPage source={source} />);
}

/** The body of a report or of the slips. The server is their only renderer, and has escaped every name. */
export function ServerPage({ source }: { source: string }): VNode {
  const body = source.slice(source.indexOf('<main>') + '<main>'.length, source.lastIndexOf('</main>'));
  return <div dangerouslySetInnerHTML={{ __html: body }} />;
}

function nameFor({ solved: { result }, status }: OutputProps, file: string): string {
  const name = result.name ?? status?.filename?.replace(/\.\w{2,4}\b/g, '');
  return fileNameOf({ name, date: result.date ?? status?.time.slice(0, 10) }, file);
}
