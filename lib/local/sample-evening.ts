import type { EveningView } from '../../lambda/evening/view.ts';

const GUESTS = { Women: ['Elif', 'Freya', 'Grace'], Men: ['Arjun', 'Ben', 'Chidi'] };

/** Makes a small evening through the API, for a newcomer to play with. */
export async function createSampleEvening(apiUrl: string, token: string): Promise<EveningView> {
  const guests = Object.entries(GUESTS).flatMap(([group, names]) =>
    names.map((name) => ({ name, group, contact: `${name.toLowerCase()}@example.com` })),
  );
  const response = await fetch(`${apiUrl}/evenings`, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
    body: JSON.stringify({ name: 'Sample evening', guests }),
  });
  if (!response.ok) throw new Error(`The sample evening couldn't be made: ${await response.text()}`);
  return (await response.json()) as EveningView;
}
