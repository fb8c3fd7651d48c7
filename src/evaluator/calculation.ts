// Inside `calc()` and its kin, the same syntax follows CSS's rules rather than Sass's.
// https://github.com/sass/sass/blob/main/spec/types/calculation.md#semantics

import { isWhitespace } from '../../grammar/escapes.ts';
import type { CallNode, Expression, ListNode, OperationNode, StringNode } from '../../grammar/expression/ast.ts';
import { arrange, type Link } from '../../grammar/expression/precedence.ts';
import { COST } from '../base/costs.ts';
import { fail } from '../base/error.ts';
import { type Calculation, calculate, unsimplified } from '../functions/calculation/functions.ts';
import { operate } from '../functions/calculation/simplify.ts';
import { CalculationOperation, type CalculationOperator, type CalculationValue } from '../values/calculation.ts';
import { SassNumber } from '../values/number.ts';
import { admit, footprintOf } from '../values/size.ts';
import { unquoted } from '../values/string.ts';
import { expected } from '../values/value.ts';
import { writeCalculationValue } from '../values/write/calculation.ts';
import { inspect } from '../values/write/value.ts';
import type { Compiler, Run } from './compiler.ts';
import { compileParts, plainText } from './interpolation.ts';

type Term = Run<CalculationValue>;

const CONSTANTS = new Map(
  Object.entries({ pi: Math.PI, e: Math.E, infinity: Infinity, '-infinity': -Infinity, nan: Number.NaN }),
);

const NEEDS_SPACES = 'In a calculation, "+" and "-" need a space on both sides.';

const isArithmetic = (operator: string): operator is CalculationOperator =>
  operator.length === 1 && '+-*/'.includes(operator);

/** Whether unquoted text is an identifier, and not `#id`, `!important`, `url(a)` or a range such as `U+26`. */
const isWord = ({ quoted, parts: [first] }: StringNode) =>
  !quoted && !(typeof first === 'string' && /^(?:[!#]|.\+|...\()/s.test(first));

const isPlainList = ({ separator, bracketed, items }: ListNode) =>
  !bracketed && items.length > 1 && (separator === ' ' || separator === '/');

/** Whether CSS would allow the expression in a calculation. */
function isAllowed(node: Expression): boolean {
  switch (node.type) {
    case 'operation':
      return (
        isAllowed(node.first) &&
        node.rest.every(({ operator, operand }) => isArithmetic(operator) && isAllowed(operand))
      );
    case 'list':
      return isPlainList(node) && node.items.every(isAllowed);
    case 'parenthesized':
      return isAllowed(node.expression);
    case 'string':
      return isWord(node);
    case 'call':
      return node.name !== 'if' || node.namespace !== null;
    default:
      return ['number', 'variable', 'interpolated-call', 'if'].includes(node.type);
  }
}

export function isCalculationCall({ arguments: args }: CallNode, { shadowsBuiltin }: Calculation): boolean {
  return !shadowsBuiltin || (args.keywords.length + args.spreads.length === 0 && args.positional.every(isAllowed));
}

export function compileCalculation(
  { name, arguments: args, span }: CallNode,
  calculation: Calculation,
  compiler: Compiler,
): Run {
  if (args.keywords.length + args.spreads.length > 0) {
    return compiler.failing(
      span,
      `${calculation.name}() is a calculation, which takes no keyword or spread arguments.`,
    );
  }
  const terms = new TermCompiler(compiler, calculation.shadowsBuiltin).compileAll(args.positional);
  return compiler.at(span, (context) => {
    context.spend(COST.call + terms.length * COST.calculationTerm);
    const values = terms.map((term) => term(context));
    const result = context.keepsCalculations
      ? unsimplified(calculation, name, values)
      : calculate(calculation, values, context.traits);
    return admit(result, context);
  });
}

class TermCompiler {
  constructor(
    private readonly compiler: Compiler,
    private readonly allowsUnitless: boolean,
  ) {}

  compileAll(nodes: readonly Expression[]): Term[] {
    return nodes.map((node) => this.compile(node));
  }

  private compile(node: Expression): Term {
    switch (node.type) {
      case 'number':
      case 'variable':
      case 'call':
        return this.value(node);
      case 'operation':
        return this.operation(node);
      case 'parenthesized':
        return this.parenthesized(node.expression);
      case 'string':
        // The parser fills the gap in `1 / / 2` with a lone space, which is no term.
        if (isWord(node) && plainText(node.parts) !== ' ') return this.word(node);
        break;
      case 'list':
        if (isPlainList(node)) return node.separator === '/' ? this.compile(asDivisions(node)) : this.spaceList(node);
    }
    return this.compiler.failing(
      node.span,
      'A calculation can hold only numbers, variables, calls, unquoted text and + - * /.',
    );
  }

  private value(node: Expression): Term {
    const run = this.compiler.compile(node);
    return this.compiler.at(node.span, (context) => {
      const value = run(context);
      const fits =
        value.type === 'number' || value.type === 'calculation' || (value.type === 'string' && !value.hasQuotes);
      return fits ? value : expected('a number or unquoted text in a calculation', value);
    });
  }

  private word({ parts, span }: StringNode): Term {
    const constant = CONSTANTS.get(plainText(parts)?.toLowerCase() ?? '');
    if (constant !== undefined) return () => new SassNumber(constant);
    const text = compileParts(parts, this.compiler);
    return this.compiler.at(span, (context) => unquoted(text(context)));
  }

  /** Text keeps its parentheses, since it may hold an operator. */
  private parenthesized(inner: Expression): Term {
    const term = this.compile(inner);
    return (context) => {
      const value = term(context);
      return value.type === 'string' ? unquoted(`(${value.text})`) : value;
    };
  }

  private operation({ first, rest, span }: OperationNode): Term {
    const { compiler, allowsUnitless } = this;
    const steps: { operator: CalculationOperator; term: Term }[] = [];
    let previous = first;
    for (const { operator, operand } of rest) {
      const gap = { start: previous.span.end, end: operand.span.start };
      if (!isArithmetic(operator)) return compiler.failing(gap, `A calculation has no operator "${operator}".`);
      const isSpaced = this.isBlankAt(gap.start) && this.isBlankAt(gap.end - 1);
      if ((operator === '+' || operator === '-') && !isSpaced) return compiler.failing(gap, NEEDS_SPACES);
      steps.push({ operator, term: this.compile(operand) });
      previous = operand;
    }
    const start = this.compile(first);
    return compiler.at(span, (context) => {
      let value = start(context);
      for (const { operator, term } of steps) {
        const right = term(context);
        value = context.keepsCalculations
          ? new CalculationOperation(operator, value, right)
          : operate(operator, value, right, allowsUnitless);
        admit(value, context);
        context.spend(value.type === 'number' ? footprintOf(value) * COST.writtenCharacter : COST.calculationTerm);
      }
      return value;
    });
  }

  /** Whitespace, or an end of a comment. */
  private isBlankAt(offset: number): boolean {
    const { text } = this.compiler.source;
    return text[offset] === '/' || isWhitespace(text.charCodeAt(offset));
  }

  /** Terms need an operator between them, unless one is text that may hold it: `calc(1px var(--plus-two))`. */
  private spaceList({ items, span }: ListNode): Term {
    const terms = this.compileAll(items);
    return this.compiler.at(span, (context) => {
      const values = terms.map((term) => term(context));
      const texts = values.map((value, index) => {
        const node = items[index];
        if (index > 0 && value.type !== 'string' && values[index - 1]?.type !== 'string') {
          fail(
            node?.type === 'number' && Number(node.value) < 0
              ? NEEDS_SPACES
              : 'An operator is missing from this calculation.',
          );
        }
        context.spend(footprintOf(value) * COST.outputCharacter);
        const { format } = context;
        const text =
          value.type === 'number' ? inspect(value, format) : writeCalculationValue(value, format.inspectPrecision);
        return value.type === 'operation' && node?.type === 'parenthesized' ? `(${text})` : text;
      });
      return admit(unquoted(texts.join(' ')), context);
    });
  }
}

/** Dart Sass 2 parses `1 + 2 / 3` as the list of `1 + 2` and `3`. In a calculation it must mean `1 + (2 / 3)`. */
function asDivisions({ items }: ListNode): Expression {
  const links: Link[] = [];
  const flatten = (joint: Link['operator'], node: Expression): void => {
    if (node.type !== 'operation') return void links.push({ operator: joint, operand: node });
    flatten(joint, node.first);
    for (const { operator, operand } of node.rest) flatten(operator, operand);
  };
  for (const item of items) flatten('/', item);
  return arrange((links[0] as Link).operand, links.slice(1));
}
