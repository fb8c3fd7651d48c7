import { createEvaluator } from 'sassscript';
import type { Settings } from '../state.ts';
import { Presenter } from './present.ts';
import type { LibraryReport } from './reports.ts';

/** The examples are evaluated here, so that each dialect shows its own answers. */
export function reportLibrary({ dialect, colors }: Settings): LibraryReport {
  const evaluator = createEvaluator({ dialect, colors });
  const presenter = new Presenter({ dialect, colors });
  const { contents } = evaluator.evaluate('meta.module-variables("math")').assertMap();
  return {
    functions: evaluator.functions().map((description) => ({
      ...description,
      outcome: presenter.attempt(evaluator, description.example?.expression ?? ''),
    })),
    constants: contents.map(([name, value]) => [`math.$${name.assertString().text}`, presenter.write(value).text]),
  };
}
