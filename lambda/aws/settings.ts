// What the stack and its functions must agree on.

/** The least to which Lambda can limit a queue's consumers. */
export const MAILERS_AT_ONCE = 2;

/** For all of an evening's cards together. It suits a new account, which may run only ten functions at once. */
export const USUAL_POLLS_PER_SECOND = 15;
