export const FORMATS = ['text', 'json', 'csv', 'html', 'guests', 'slips'] as const;

/** `html` is the organiser's report. `guests` is a CSV for a mail merge, and `slips` a page to print and cut up. */
export type Format = (typeof FORMATS)[number];

/** The name and media type that each format is stored and served with. */
export const OUTPUTS: Readonly<Record<Format, { readonly file: string; readonly contentType: string }>> = {
  text: { file: 'matching.txt', contentType: 'text/plain; charset=utf-8' },
  json: { file: 'matching.json', contentType: 'application/json' },
  csv: { file: 'matching.csv', contentType: 'text/csv; charset=utf-8' },
  html: { file: 'report.html', contentType: 'text/html; charset=utf-8' },
  guests: { file: 'guests.csv', contentType: 'text/csv; charset=utf-8' },
  slips: { file: 'slips.html', contentType: 'text/html; charset=utf-8' },
};
