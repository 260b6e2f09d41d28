import type { NewGuest } from '../../evening/plan.ts';

const OLDEST = 120;

export const AGE_LIMITS = { min: 0, max: OLDEST };

/** A guest, from a form whose fields have the API's names. The ends of an age range are `youngest` and `oldest`. */
export function guestIn(form: HTMLFormElement): NewGuest {
  const data = new FormData(form);
  const text = (field: string): string | undefined => String(data.get(field) ?? '').trim() || undefined;
  const number = (field: string): number | undefined => (text(field) ? Number(text(field)) : undefined);
  const ticked = (field: string): string[] | undefined =>
    data.has(field) ? data.getAll(field).map(String) : undefined;
  const [youngest, oldest] = [number('youngest'), number('oldest')];
  const ends = [youngest ?? 0, oldest ?? OLDEST];
  return {
    name: text('name') ?? '',
    contact: text('contact'),
    group: text('group'),
    also: ticked('also'),
    seeks: ticked('seeks'),
    age: number('age'),
    ages: (youngest ?? oldest) === undefined ? undefined : [Math.min(...ends), Math.max(...ends)],
    stays: data.has('stays') || undefined,
  };
}
