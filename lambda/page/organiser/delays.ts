// How often the organiser's page asks, in milliseconds. The benchmark goes by these too.

/** Between the tries of a call. */
export const CALL_WAITS = [600, 1_200, 2_400];
/** Between the tries of a change. They outlast the rush at the bell, when guests may have every function busy. */
export const CHANGE_WAITS = [250, 500, 500, 1_000, 1_000, 2_000, 2_000, 4_000, 4_000];
/** Between two polls for the round and the timer. */
export const CLOCK_POLL = 2_500;
/** Between two polls for who has answered. */
export const ANSWERS_POLL = 10_000;
