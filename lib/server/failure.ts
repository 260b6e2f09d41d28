/** The command can't go on. The message is one line, which says what to do. */
export class Failure extends Error {
  override readonly name = 'Failure';
}
