import { createEvaluator, type Dialect, parse, SassError } from 'sassscript';
import { DIALECTS, type State } from '../state.ts';
import { LIMITS, Presenter } from './present.ts';
import type { ExpressionReport, Formula, Outcome } from './reports.ts';

type Request = Pick<State, 'expression' | 'variables' | 'live' | 'dialect' | 'colors'>;

const BAD_NAME: Outcome = {
  problems: [
    { severity: 'error', message: 'A name may contain letters, digits and hyphens, and cannot start with a digit.' },
  ],
};

/** The name in Sass's own spelling, or `undefined` if it is not a valid name. */
function variableNamed(name: string): string | undefined {
  try {
    const node = parse(`$${name}`, { limits: LIMITS });
    return node.type === 'variable' ? node.name : undefined;
  } catch (error) {
    if (error instanceof SassError) return undefined;
    throw error;
  }
}

function evaluateIn(dialect: Dialect, { expression, variables, live, colors }: Request, seed: number) {
  const evaluator = createEvaluator({ dialect, colors, live, seed, limits: LIMITS });
  const presenter = new Presenter({ dialect, colors });
  const outcomes = variables.map(([written, source]) => {
    const name = variableNamed(written);
    if (name === undefined) return written || source ? BAD_NAME : { problems: [] };
    return presenter.attempt(evaluator, source, (value) => {
      evaluator.set(name, value);
      return evaluator.get(name) ?? value;
    });
  });
  let formulas: Formula[] = [];
  const result = presenter.attempt(evaluator, expression, (value) => {
    formulas = presenter.formulasIn(value);
    return value;
  });
  return { dialect, variables: outcomes, result, formulas };
}

export function reportExpression(request: Request): ExpressionReport {
  // With one seed, `random()` does not make the dialects seem to differ.
  const seed = Math.floor(Math.random() * 2 ** 31);
  const runs = DIALECTS.map((dialect) => evaluateIn(dialect, request, seed));
  const chosen = runs.find(({ dialect }) => dialect === request.dialect);
  return {
    variables: chosen?.variables ?? [],
    formulas: chosen?.formulas ?? [],
    results: runs.map(({ dialect, result }) => [dialect, result]),
  };
}
