/** A value of the question cannot be used. The message, in English, says why. */
export class InputError extends Error {
  override name = 'InputError';
  /** The name of that value, such as `diameter`. */
  readonly field: string;
  /** In an order, the line at fault, counted from 0. */
  readonly line: number | undefined;

  constructor(field: string, cause: string, line?: number) {
    super(`${field}: ${cause}`, { cause });
    this.field = field;
    this.line = line;
  }
}
