import type { VNode } from 'preact';
import type { TableReading } from '../../../matching/reading.ts';
import { ROLE_NAMES } from './columns.ts';

/** A table's first rows, and any row with a problem, under each column's role. */
export function Preview({
  table: { sheet, line, columns, rows },
  number,
}: {
  table: TableReading;
  number: number;
}): VNode {
  return (
    <>
      {sheet && <h3>{sheet}</h3>}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it. */}
      <section class="scroll preview" tabIndex={0} aria-label={`The first rows of table ${number}`}>
        <table>
          <thead>
            <tr>
              <th scope="col">
                <span class="letter">Row</span> {line}
              </th>
              {columns.map(({ letter, header, role }) => (
                <th key={letter} scope="col">
                  <span class="letter">
                    {letter} <span class={role ? 'chip' : 'chip unused'}>{role ? ROLE_NAMES[role] : 'Not used'}</span>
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
                {columns.map(({ letter }, index) =>
                  faults.includes(letter) ? (
                    <td key={letter} class="fault">
                      {cells[index]} <b>⚠ problem</b>
                    </td>
                  ) : (
                    <td key={letter}>{cells[index]}</td>
                  ),
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </>
  );
}
