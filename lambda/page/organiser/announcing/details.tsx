import type { VNode } from 'preact';
import type { Details } from '../../../words/details.ts';
import { Select } from '../parts/select.tsx';

const FIELDS = ['date', 'time', 'timeZone', 'venue', 'about'] as const;

/** The fields of a form that say what, when and where. */
export function DetailFields({ evening = {} }: { evening?: Details & { name?: string } }): VNode {
  const usualZone = evening.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
  const zones = [usualZone, ...Intl.supportedValuesOf('timeZone').filter((zone) => zone !== usualZone)];
  return (
    <>
      <div class="fields">
        <label class="field">
          Event's name
          <input name="name" required maxLength={60} defaultValue={evening.name} />
        </label>
        <label class="field">
          Event's date
          <input name="date" type="date" defaultValue={evening.date} />
        </label>
        <label class="field">
          Starts at
          <input name="time" type="time" defaultValue={evening.time} />
        </label>
        <Select label="Time zone" name="timeZone" choices={zones.map((zone) => [zone, zone.replaceAll('_', ' ')])} />
        <label class="field">
          Venue and address
          <input name="venue" maxLength={200} defaultValue={evening.venue} />
        </label>
      </div>
      <label>
        What guests should know
        <textarea name="about" class="prose" rows={3} maxLength={2_000} defaultValue={evening.about} />
      </label>
    </>
  );
}

/** `blank` stands for a field that was left empty. A zone means nothing without a time. */
export function detailsIn(typed: Record<string, string>, blank?: null): Record<string, string | null | undefined> {
  const fields: Record<string, string> = { ...typed, timeZone: typed.time && typed.timeZone };
  return { name: fields.name, ...Object.fromEntries(FIELDS.map((field) => [field, fields[field] || blank])) };
}
