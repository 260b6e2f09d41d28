import { spreadsheet } from '../../../output/csv.ts';

const guests = (group: string): string[] => [1, 2, 3].map((number) => `Guest ${group}${number}`);
const heading = (raters: string, rated: string): string[] => [`Group ${raters} (down) rates group ${rated} (across)`];
const chart = (raters: string, rated: string): string[][] => [
  ['Name', ...guests(rated), 'Email'],
  ...guests(raters).map((name) => [name]),
];

/** They hold no answers and no addresses, so that none can be left in by mistake. */
export const TEMPLATES = [
  {
    title: 'A row for each date',
    use: 'for typing up paper cards.',
    csv: spreadsheet(['Your name', 'Your date', 'Rating', 'Yes or no', 'Your email'], []),
  },
  {
    title: 'Two charts',
    use: 'one for each group, with those who answer down the side.',
    csv: spreadsheet(heading('A', 'B'), [...chart('A', 'B'), [''], heading('B', 'A'), ...chart('B', 'A')]),
  },
  {
    title: 'One chart',
    use: 'for a night when anyone may match anyone.',
    csv: spreadsheet(chart('', '')[0], chart('', '').slice(1)),
  },
];
