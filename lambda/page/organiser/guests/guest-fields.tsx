import type { VNode } from 'preact';
import type { GuestView } from '../../../evening/views/types.ts';
import { ContactField } from '../../shared/contact-field.tsx';
import { AGE_LIMITS } from '../../shared/guest-fields.ts';
import { Ticks } from '../../shared/ticks.tsx';
import { nameChoices, Select } from '../parts/select.tsx';

interface GuestFieldsProps {
  readonly groups: readonly string[];
  readonly guest?: Partial<GuestView>;
  /** Leaves out all that decides whom they meet. */
  readonly isSeatingFixed?: boolean;
  /** The door shows no preview, in which a misspelt group would stand out, so it offers only those that exist. */
  readonly isAtDoor?: boolean;
}

/** The fields of a form that adds or mends a guest. `guestIn` reads them. */
export function GuestFields({ groups, guest = {}, isSeatingFixed, isAtDoor }: GuestFieldsProps): VNode {
  const ages = [
    ['age', 'Age', guest.age],
    ['youngest', 'Youngest to meet', guest.ages?.[0]],
    ['oldest', 'Oldest to meet', guest.ages?.[1]],
  ] as const;
  return (
    <>
      <div class="fields">
        <label class="field">
          Name
          <input name="name" required maxLength={60} defaultValue={guest.name} />
        </label>
        <ContactField
          label="Email or phone"
          problem="No letter could reach this address."
          defaultValue={guest.contact}
        />
        {groups.length > 0 && !isSeatingFixed && (
          <GroupField groups={groups} group={guest.group} isFromList={isAtDoor} />
        )}
      </div>
      {!isSeatingFixed && (
        <>
          {groups.length > 1 && (
            <Ticks
              legend="Seeks (with no tick, every other group)"
              name="seeks"
              values={withOwn(groups, guest.seeks)}
              ticked={guest.seeks}
            />
          )}
          <details open={Boolean(guest.age || guest.ages || guest.stays || guest.also?.length)}>
            <summary>Age, seating and other groups</summary>
            <div class="row">
              {ages.map(([name, label, value]) => (
                <label key={name} class="field">
                  {label}
                  <input name={name} type="number" {...AGE_LIMITS} defaultValue={value} />
                </label>
              ))}
            </div>
            {groups.length > 1 && (
              <Ticks legend="Also belongs to" name="also" values={withOwn(groups, guest.also)} ticked={guest.also} />
            )}
            <label class="tick">
              <input type="checkbox" name="stays" defaultChecked={guest.stays} />
              Needs to stay at one table
            </label>
          </details>
        </>
      )}
    </>
  );
}

function GroupField({
  groups,
  group,
  isFromList,
}: {
  groups: readonly string[];
  group?: string;
  isFromList?: boolean;
}): VNode {
  if (isFromList)
    return <Select label="Group" name="group" choices={nameChoices(groups).slice(groups.length === 1 ? 1 : 0)} />;
  return (
    <div class="field">
      <label for="group">Group</label>
      <input
        id="group"
        name="group"
        required
        list="groups"
        autocomplete="off"
        defaultValue={group ?? (groups.length === 1 ? groups[0] : '')}
      />
      <datalist id="groups">
        {groups.map((own) => (
          <option key={own} value={own} />
        ))}
      </datalist>
    </div>
  );
}

/** A guest's own spelling of a group stands in for the evening's, and one that nobody is in isn't lost. */
function withOwn(groups: readonly string[], own: readonly string[] = []): string[] {
  return [...new Map([...groups, ...own].map((group) => [group.toLowerCase(), group])).values()];
}
