import type { Problem } from '../matching/model.ts';
import type { Reading } from '../matching/reading.ts';

/** An input that came through the API. */
export interface Listed {
  readonly id: string;
  /** The event's name, or else the file's. */
  readonly name?: string;
  readonly time: string;
  readonly state: 'solved' | 'refused' | 'pending';
}

export interface Listing {
  readonly matchings: readonly Listed[];
  /** The cursor of the next page, if there is one. */
  readonly next?: string;
}

export interface Described extends Listed {
  readonly filename?: string;
  readonly options: Readonly<Record<string, string | undefined>>;
  readonly problems: readonly Problem[];
  /** Only for a refused file. A result holds its own. */
  readonly reading?: Reading;
}

export interface UploadForm {
  readonly id: string;
  readonly url: string;
  readonly fields: Readonly<Record<string, string>>;
  readonly maxBytes: number;
  /** In seconds. */
  readonly expiresIn: number;
}
