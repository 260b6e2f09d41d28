/** The bucket's layout. The stack grants access by these prefixes, and the function uses no others. */
export const PREFIX = {
  incoming: 'incoming/',
  /** Presigned uploads. It lies under `incoming/`, so they are solved on arrival. */
  uploads: 'incoming/uploads/',
  batch: 'batch/',
  /** The bodies of `POST /matchings`. It lies outside `incoming/`, so that storing one triggers nothing. */
  requests: 'requests/',
  results: 'results/',
  runs: 'runs/',
  /** A folder for each hosted evening, with its plan, its board and a card for each guest. */
  evenings: 'evenings/',
  /** The hash of each organiser's key. */
  organisers: 'organisers/',
  /** The hash of each address that has reported a letter as spam. */
  complaints: 'complaints/',
  /** Scratch files, such as what the batch workflow's maps leave for its summary. */
  work: 'work/',
  /** An empty object for each upload form that was handed out. */
  tickets: 'work/tickets/',
  /** An empty object for each evening that needs attending to in the background. */
  calls: 'work/calls/',
  /** A tombstone for each thing that was erased. */
  erased: 'work/erased/',
} as const;

export const INPUT_PREFIXES = [PREFIX.batch, PREFIX.incoming, PREFIX.requests] as const;

/** A key under these goes on with an evening's id, and sets off the work that the evening is waiting for. */
export const CALL_PREFIXES = [PREFIX.calls, `${PREFIX.erased}${PREFIX.evenings}`] as const;

/** What came through the API can be erased through it. */
export const ERASABLE_PREFIXES = [PREFIX.requests, PREFIX.uploads, PREFIX.evenings] as const;

export const STATUS_FILE = 'status.json';

export function resultKey(inputKey: string, file: string): string {
  return `${PREFIX.results}${inputKey}/${file}`;
}

/** False for a result, and for the empty marker that consoles make for a folder. */
export function isInputKey(key: string): boolean {
  return INPUT_PREFIXES.some((prefix) => key.startsWith(prefix)) && !key.endsWith('/');
}
