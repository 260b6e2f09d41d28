const GUESTS = { Women: ['Elif', 'Freya', 'Grace'], Men: ['Arjun', 'Ben', 'Chidi'] };

/** A body for `POST /evenings`, for a newcomer to play with. */
export const SAMPLE_EVENING = {
  name: 'Sample evening',
  matches: 'all',
  guests: Object.entries(GUESTS).flatMap(([group, names]) =>
    names.map((name) => ({ name, group, contact: `${name.toLowerCase()}@example.com` })),
  ),
};
