/** What was asked for isn't there, or has been erased. */
export class MissingError extends Error {
  override readonly name = 'MissingError';
}

/** It can't be done in the present state. */
export class StateError extends Error {
  override readonly name = 'StateError';
}
