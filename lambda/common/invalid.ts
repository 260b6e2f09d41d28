/** The request itself is wrong, whatever is stored and whatever a file holds. */
export class InvalidError extends Error {
  override readonly name: string = 'InvalidError';
}
