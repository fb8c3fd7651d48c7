import { SassError } from 'sassscript';
import { expect } from 'vitest';

/** The `SassError` that some work throws. */
export function errorOf(work) {
  let error;
  try {
    work();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(SassError);
  return error;
}
