/** The request itself is wrong, whatever is stored and whatever a file holds. */
export class InvalidError extends Error {
  override readonly name: string = 'InvalidError';
}

/** What was asked for isn't there, or has been erased. */
export class MissingError extends Error {
  override readonly name = 'MissingError';
}

/** It can't be done in the present state. */
export class StateError extends Error {
  override readonly name = 'StateError';
}

/** The key opens nothing. It doesn't say whether the id or the secret was wrong. */
export class KeyError extends Error {
  override readonly name = 'KeyError';

  constructor(message = "This link doesn't open a card. It has been replaced, or its guest or evening erased.") {
    super(message);
  }
}

/** The store took none of a write. */
export class StorageFullError extends Error {
  override readonly name = 'StorageFullError';

  constructor() {
    super("Matchmaker's disk is full or can't be written, so this wasn't saved. Make room on it, and try again.");
  }
}

/** For a `catch`, where something that isn't there is no fault. */
export function unlessMissing(error: unknown): undefined {
  if (error instanceof MissingError) return undefined;
  throw error;
}
