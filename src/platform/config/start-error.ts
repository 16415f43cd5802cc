/** A reason not to start that the operator can mend. It is printed as one plain line, with no stack. */
export class StartError extends Error {
  override readonly name = 'StartError';
}
