/** The store's layout, which is the same in both homes. The stack grants access by these prefixes. */
export const PREFIX = {
  incoming: 'incoming/',
  /** Large uploads. It lies under `incoming/`, so they are solved on arrival. */
  uploads: 'incoming/uploads/',
  batch: 'batch/',
  /** The bodies of `POST /matchings`. It lies outside `incoming/`, so that storing one triggers nothing. */
  requests: 'requests/',
  results: 'results/',
  runs: 'runs/',
  /** A folder for each hosted evening. */
  evenings: 'evenings/',
  /** The hash of each organiser's key. */
  organisers: 'organisers/',
  /** Each organiser's standing rules. */
  rules: 'rules/',
  /** The hash of each address that has reported a letter as spam. */
  complaints: 'complaints/',
  /** The hash of the token that `matchmaker serve` made. */
  server: 'server/',
  /** Scratch files, such as what the batch workflow's maps leave for its summary. */
  work: 'work/',
  /** An empty object for each upload form that was handed out. */
  uploadForms: 'work/tickets/',
  /** An empty object for each evening that has work to be done in the background. */
  tasks: 'work/calls/',
  /** A tombstone for each thing that was erased. */
  erased: 'work/erased/',
} as const;

/** How long anything under `work/` is kept. */
export const WORK_DAYS = 7;

export const INPUT_PREFIXES = [PREFIX.batch, PREFIX.incoming, PREFIX.requests] as const;

/** Objects under these expire one by one, which would take an evening apart. */
export const EXPIRING_PREFIXES = [...INPUT_PREFIXES, PREFIX.results, PREFIX.runs] as const;

/** A key under these goes on with an evening's id. */
export const EVENING_TASK_PREFIXES = [PREFIX.tasks, `${PREFIX.erased}${PREFIX.evenings}`] as const;

/** Writing an object under these sets off `runTask`. */
export const TASK_PREFIXES = [PREFIX.incoming, ...EVENING_TASK_PREFIXES] as const;

/** What came through the API can be erased through it. */
export const ERASABLE_PREFIXES = [PREFIX.requests, PREFIX.uploads, PREFIX.evenings] as const;

export const STATUS_FILE = 'status.json';

export function resultKey(inputKey: string, file: string): string {
  return `${PREFIX.results}${inputKey}/${file}`;
}

export function isUnder(prefixes: readonly string[], key: string): boolean {
  return prefixes.some((prefix) => key.startsWith(prefix));
}

/** False for a result, and for the empty marker that consoles make for a folder. */
export function isInputKey(key: string): boolean {
  return isUnder(INPUT_PREFIXES, key) && !key.endsWith('/');
}
