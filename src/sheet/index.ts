import type { Evaluator } from '../evaluator/evaluator.ts';
import type { Variables } from '../evaluator/scope.ts';
import { Project, type SheetOptions } from './session.ts';

export type { CanonicalizeContext, Importer, ImporterResult } from './importer.ts';
export type { SheetOptions };

/** A sheet that has been read and parsed, with every file that it loads. */
export interface Sheet {
  /** Runs it afresh. The variables take the place of those that it declares with `!default`. */
  run(variables?: Variables): Evaluator;
}

export function compileSheet(source: string, options?: SheetOptions): Sheet {
  const project = new Project(options);
  const file = project.read(source, options?.url);
  return { run: (variables) => project.start(variables).execute(file).evaluator };
}
