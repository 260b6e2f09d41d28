import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { RuleView } from '../../../evening/guests/standing-rules.ts';
import { longDate } from '../../../words/words.ts';
import { Confirm } from '../../shared/confirm.tsx';
import { onSubmit } from '../../shared/form.ts';
import { callForJson, change } from '../api.ts';
import { Failure } from '../parts/failure.tsx';
import { useOnOpen, useTask } from '../parts/hooks.ts';
import { Title } from '../parts/title.tsx';

const KINDS = { apart: 'Two kept apart', bar: 'Held on the waiting list' };

export function StandingRules(): VNode {
  const task = useTask();
  const [rules, setRules] = useState<readonly RuleView[]>([]);
  const load = async (): Promise<void> =>
    setRules((await callForJson<{ rules: RuleView[] }>('GET', 'standing-rules')).rules);
  useOnOpen(() => task.run(load));
  const add = (rule: object, form: HTMLFormElement): Promise<void> =>
    task.run(async () => {
      await change('POST', 'standing-rules', rule);
      form.reset();
      await load();
    });
  return (
    <>
      <Title>Standing rules</Title>
      <p class="lead">
        These hold at all your evenings, and nobody is told. A rule knows a guest by their contact, and keeps only a
        hash of it, so write a note that you will know it by.
      </p>
      <div class="standing">
        <Failure error={task.error} />
      </div>
      <ul class="list">
        {rules.map(({ id, kind, note, createdAt }) => (
          <li key={id}>
            <div>
              <b>{note || 'No note'}</b>
              <p class="note">
                {KINDS[kind]} · {longDate(createdAt.slice(0, 10))}
              </p>
            </div>
            <Confirm
              action="Delete"
              subject={note || KINDS[kind]}
              variant="link"
              question={
                kind === 'bar' ? 'They can then get a place like anyone else.' : 'They can then meet at new evenings.'
              }
              onConfirm={() => task.run(() => change('DELETE', `standing-rules/${id}`).then(load))}
            />
          </li>
        ))}
      </ul>
      <RuleForm
        title="Keep two apart"
        fields={{ one: "One guest's contact", other: "The other's contact", note: 'Note about the two' }}
        onSubmit={({ one, other, note }, form) => add({ apart: [one, other], note }, form)}
      />
      <RuleForm
        title="Hold on the waiting list"
        fields={{ bar: 'Their contact', note: 'Note about them' }}
        onSubmit={add}
      />
    </>
  );
}

interface RuleFormProps {
  readonly title: string;
  /** Each field's label, by its name. */
  readonly fields: Readonly<Record<string, string>>;
  onSubmit(fields: Record<string, string>, form: HTMLFormElement): void;
}

function RuleForm({ title, fields, onSubmit: add }: RuleFormProps): VNode {
  return (
    <form class="panel" onSubmit={onSubmit(add)}>
      <h2>{title}</h2>
      <div class="row">
        {Object.entries(fields).map(([name, label]) => (
          <label key={name} class="field">
            {label}
            <input name={name} required maxLength={200} autocomplete="off" />
          </label>
        ))}
        <button type="submit">{title}</button>
      </div>
    </form>
  );
}
