import type { VNode } from 'preact';
import type { EveningView } from '../../../evening/views/types.ts';
import { MOST_GUESTS, MOST_ROUNDS } from '../../../rounds/model.ts';

type Limited = Partial<Pick<EveningView, 'mostRounds' | 'tables' | 'seated'>>;

/** The fields of a form that say what the room allows. */
export function LimitFields({ groups, evening = {} }: { groups: readonly string[]; evening?: Limited }): VNode {
  return (
    <>
      <label class="field">
        Most rounds
        <input
          name="rounds"
          type="number"
          min={1}
          max={MOST_ROUNDS}
          placeholder="Until all have met"
          defaultValue={evening.mostRounds}
        />
      </label>
      <label class="field">
        Most tables
        <input
          name="tables"
          type="number"
          min={1}
          max={MOST_GUESTS}
          placeholder="As many as it takes"
          defaultValue={evening.tables}
        />
      </label>
      {groups.length > 1 && (
        <label class="field">
          Who stays seated
          <select name="seated">
            <option value="">Whoever suits the plan</option>
            {groups.map((group) => (
              <option key={group} selected={group === evening.seated}>
                {group}
              </option>
            ))}
          </select>
        </label>
      )}
    </>
  );
}

/** A blank lifts its limit. */
export function limitsIn({ rounds, tables, seated }: Record<string, string>): object {
  return { rounds: Number(rounds) || null, tables: Number(tables) || null, seated: seated || null };
}
