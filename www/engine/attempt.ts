import type { InputError } from '#wasm/page';

export interface Attempt<Value> {
  value?: Value;
  error?: InputError | undefined;
}

/** Turns Rust's refusal of bad input into a value. Any other failure stays an exception. */
export function attempt<Value>(action: () => Value): Attempt<Value> {
  try {
    return { value: action() };
  } catch (thrown) {
    if (!Array.isArray(thrown)) throw thrown;
    return { error: thrown[0] };
  }
}
