import { NO_OUTCOMES, type Outcomes } from '../../../matching/outcomes.ts';
import type { Result } from '../../../matching/result.ts';
import type { Format } from '../../../output/formats.ts';
import { ApiError, call, callForJson, pause } from '../api.ts';

const POLL_MILLISECONDS = 1_000;
const MOST_POLLS = 600;

/** All that the screens show of a solved matching. */
export interface Solved {
  readonly id: string;
  readonly result: Result;
  /** The source of `report.html`. */
  readonly report: string;
  readonly outcomes: Outcomes;
}

/** Waits while the matching is pending. */
export async function outputOf(id: string, format: Format): Promise<Response> {
  for (let poll = 0; poll < MOST_POLLS; poll++) {
    const response = await call('GET', `matchings/${id}?format=${format}`);
    if (response.status !== 202) return response;
    await pause(POLL_MILLISECONDS);
  }
  throw new ApiError('This is taking too long. Try again later.');
}

/** Gives nothing for a file that was refused. */
export async function loadSolved(id: string): Promise<Solved | undefined> {
  try {
    const result: Result = await (await outputOf(id, 'json')).json();
    const report = await (await outputOf(id, 'html')).text();
    // The couples are worth showing even if the other choices can't be tried.
    const outcomes = await callForJson<Outcomes>('GET', `matchings/${id}/outcomes`).catch(() => NO_OUTCOMES);
    return { id, result, report, outcomes };
  } catch (error) {
    if (error instanceof ApiError && error.response?.status === 422) return undefined;
    throw error;
  }
}
