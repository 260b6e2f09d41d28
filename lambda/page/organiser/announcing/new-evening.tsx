import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { NamePair } from '../../../evening/guests/apart.ts';
import type { ListedGuest } from '../../../input/guest-list/model.ts';
import { onSubmit } from '../../shared/form.ts';
import { useEvenings } from '../evening/use-evenings.ts';
import { PairForm, PairList } from '../guests/pairs.tsx';
import { WhoIsComing } from '../guests/who-is-coming.tsx';
import { Failure } from '../parts/failure.tsx';
import { Title } from '../parts/title.tsx';
import { LimitFields, limitsIn } from '../rounds/limits.tsx';
import { PlacesFields, signUpIn } from '../sign-up/places.tsx';
import { DetailFields, detailsIn } from './details.tsx';
import { AfterField, SettingsFields, settingsIn } from './settings.tsx';
import { useCreate } from './use-create.ts';

/** From a guest list, or from the places that guests can sign up for, to an evening. */
export function NewEvening({ hasSignUp }: { hasSignUp: boolean }): VNode {
  const { task, create } = useCreate();
  const { listing, task: loading } = useEvenings();
  const [guests, setGuests] = useState<readonly ListedGuest[] | undefined>(undefined);
  const [pairs, setApart] = useState<readonly NamePair[]>([]);
  const apart = pairs.filter((pair) => pair.every((own) => guests?.some(({ name }) => name === own)));
  const groups = [...new Set(guests?.flatMap(({ group }) => group || []))];
  const plan = (fields: Record<string, string>, form: HTMLFormElement): Promise<void> =>
    create({
      ...detailsIn(fields),
      ...(hasSignUp ? { signUp: signUpIn(form) } : { guests, apart }),
      after: new FormData(form).getAll('after'),
      ...limitsIn(fields),
      ...settingsIn(fields),
    });
  return (
    <>
      <Title>Plan an evening</Title>
      <Failure error={loading.error} />
      <div class="steps">
        {!hasSignUp && <WhoIsComing onGuests={setGuests} />}
        {guests && (
          <section class="panel">
            <h2>Anyone to keep apart?</h2>
            <PairForm names={guests.map(({ name }) => name)} onPair={(pair) => setApart([...apart, pair])} />
            <PairList
              pairs={apart}
              action={() => 'Undo'}
              onPress={(pair) => setApart(apart.filter((own) => own !== pair))}
            />
          </section>
        )}
        {listing && (hasSignUp || guests) && (
          <form class="panel" onSubmit={onSubmit(plan)}>
            <h2>The evening</h2>
            <DetailFields />
            {hasSignUp && <PlacesFields hasMail={listing.hasMail} />}
            <div class="fields">
              <LimitFields groups={groups} />
            </div>
            <SettingsFields />
            <AfterField evenings={listing.evenings} />
            <div class="row">
              <button type="submit" class="primary" disabled={task.isBusy}>
                {hasSignUp ? 'Open sign-up' : 'Plan the rounds'}
              </button>
            </div>
            <Failure error={task.error} />
          </form>
        )}
      </div>
    </>
  );
}
