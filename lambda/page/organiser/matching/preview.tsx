import type { VNode } from 'preact';
import type { TableReading } from '../../../matching/reading.ts';
import { ROLE_NAMES } from './columns.ts';

interface PreviewProps {
  readonly table: TableReading;
  readonly label: string;
  readonly isExcerpt?: boolean;
}

/** Some of a table's rows: the first and those with a problem, under each column's role, or those that a question is about. */
export function Preview({ table: { line, columns, rows }, label, isExcerpt }: PreviewProps): VNode {
  const marked = (text: string): VNode =>
    isExcerpt ? (
      <b>{text || '(empty)'}</b>
    ) : (
      <>
        {text} <b>⚠ problem</b>
      </>
    );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it.
    <section class={isExcerpt ? 'scroll preview excerpt' : 'scroll preview'} tabIndex={0} aria-label={label}>
      <table>
        <thead>
          <tr>
            <th scope="col">
              <span class="letter">Row</span> {line}
            </th>
            {columns.map(({ letter, header, role }) => (
              <th key={letter} scope="col">
                <span class="letter">
                  {letter}{' '}
                  {!isExcerpt && (
                    <span class={role ? 'chip' : 'chip unused'}>{role ? ROLE_NAMES[role] : 'Not used'}</span>
                  )}
                </span>{' '}
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ line: own, cells, faults = [] }) => (
            <tr key={own}>
              <th scope="row">{own}</th>
              {columns.map(({ letter }, index) => (
                <td key={letter} class={!isExcerpt && faults.includes(letter) ? 'fault' : undefined}>
                  {faults.includes(letter) ? marked(cells[index]) : cells[index]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
