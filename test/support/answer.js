import { evaluateToCss, SassError } from 'sassscript';
import { compileSheet } from 'sassscript/sheet';

/** Our CSS for an expression, or `null` for a `SassError`. Any other error is a crash, and is thrown. */
export function answer(dialect, expression, sheet) {
  const options = { dialect, colors: 'exact' };
  try {
    return sheet ? compileSheet(sheet, options).run().evaluateToCss(expression) : evaluateToCss(expression, options);
  } catch (error) {
    if (error instanceof SassError) return null;
    throw error;
  }
}
