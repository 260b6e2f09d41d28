/** The milliseconds before each try. A room that signs up at once is throttled for some seconds, and these outlast that. */
export const WAITS = [0, 500, 1_000, 2_000, 3_000, 4_000, 5_000, 5_000, 8_000, 8_000, 8_000];
