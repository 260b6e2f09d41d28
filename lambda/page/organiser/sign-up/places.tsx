import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { SignUpView } from '../../../evening/views/types.ts';
import { MOST_GUESTS } from '../../../rounds/model.ts';

const USUAL_PLACES = 12;

interface PlacesFieldsProps {
  /** The groups that exist, and so can't be renamed. */
  readonly groups?: readonly string[];
  readonly signUp?: SignUpView;
  readonly hasMail: boolean;
}

/** The fields of a form that sets up sign-up, or changes it. */
export function PlacesFields({ groups = [], signUp, hasMail }: PlacesFieldsProps): VNode {
  const [added, setAdded] = useState(groups.length > 0 ? [] : ['Women', 'Men']);
  const usual = signUp ? 0 : USUAL_PLACES;
  return (
    <>
      {[...groups, ...added].map((group, index) => (
        <div key={index} class="row">
          <label class="field">
            Group {index + 1}
            <input name="group" maxLength={60} defaultValue={group} readOnly={index < groups.length} />
          </label>
          <label class="field">
            Places in group {index + 1}
            <input
              name="places"
              type="number"
              min={0}
              max={MOST_GUESTS}
              required
              defaultValue={signUp?.places[group] ?? usual}
            />
          </label>
        </div>
      ))}
      <button type="button" class="link" onClick={() => setAdded([...added, ''])}>
        Add a group
      </button>
      <p class="note">A group with no name is left out. With one group, everyone meets everyone.</p>
      <label class="tick">
        <input type="checkbox" name="askAge" defaultChecked={signUp?.askAge} />
        Ask for age, and the ages that each guest would like to meet
      </label>
      <label class="tick">
        <input type="checkbox" name="askSeeks" defaultChecked={signUp?.askSeeks} />
        Let each guest choose which groups to meet. Otherwise they meet every group but their own
      </label>
      {hasMail && (
        <label class="tick">
          <input type="checkbox" name="byMail" defaultChecked={signUp?.byMail ?? true} />
          Send each guest their link by email, so that one address holds one place
        </label>
      )}
    </>
  );
}

export function signUpIn(form: HTMLFormElement): Omit<SignUpView, 'open'> {
  const data = new FormData(form);
  const counts = data.getAll('places').map(Number);
  const places = data.getAll('group').map((group, index) => [String(group).trim(), counts[index]] as const);
  return {
    places: Object.fromEntries(places.filter(([group]) => group !== '')),
    askAge: data.has('askAge'),
    askSeeks: data.has('askSeeks'),
    byMail: data.has('byMail'),
  };
}
