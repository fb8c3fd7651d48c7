// Reads text as one plain CSS value. The expression grammar parses it, and only what CSS also has is accepted.
import type { CallNode, Expression, ListNode } from '../../grammar/expression/ast.ts';
import { parseExpression } from '../../grammar/expression/parse.ts';
import { CSS, Scanner } from '../../grammar/scanner.ts';
import { COST } from '../base/costs.ts';
import { abridge, fail, SassError } from '../base/error.ts';
import type { Budget, Limits } from '../base/limits.ts';
import type { Source } from '../base/source.ts';
import { CALCULATIONS } from '../functions/calculation/functions.ts';
import { Context, type Settings } from '../functions/context.ts';
import { libraryFor } from '../functions/registry.ts';
import { slashed } from '../values/arithmetic.ts';
import { SassCalculation } from '../values/calculation.ts';
import { listOf } from '../values/collections.ts';
import { scalarFromText } from '../values/from-javascript.ts';
import { withGivenText } from '../values/given-text.ts';
import { unquoted } from '../values/string.ts';
import type { Value } from '../values/value.ts';
import { DEFAULT_FORMAT } from '../values/write/format.ts';
import { toCss } from '../values/write/value.ts';
import { EMPTY_SCOPE } from './nested-scope.ts';
import { createCompiler } from './translate.ts';

/** Throws a `SassError` without a place, which the evaluator points at the variable. */
export function readCssValue(given: string, budget: Budget): Value {
  const scalar = scalarFromText(given);
  if (scalar) return scalar;
  const text = given.trim();
  budget.spend(text.length * COST.parsedCharacter);
  try {
    checkPunctuation(text);
    // White space may end an escape, as in `a\ `, so the grammar gets the text as it was given.
    return withGivenText(text ? new CssReader({ text: given }, budget).read() : unquoted(''), text);
  } catch (error) {
    if (!(error instanceof SassError)) throw error;
    return fail(`"${abridge(text)}" is not a CSS value. ${error.message}`);
  }
}

/** Refuses what is Sass's own, and what a browser would take for the end of the declaration. */
function checkPunctuation(text: string): void {
  if (text.includes('#{')) fail('CSS has no interpolation.');
  const scanner = new Scanner(CSS);
  for (let start = 0; start < text.length; ) {
    const isOutermost = scanner.inside === undefined;
    const { kind, end, closes } = scanner.read(text, start);
    const mark = kind === 'punctuation' && !closes ? text.charAt(start) : '';
    if (mark === '$') fail('CSS has no Sass variables.');
    if (mark === '/' && text[end] === '/') fail('CSS has no "//" comments; put a URL in url() or in quotes.');
    if (mark && (isOutermost ? ';{})]' : '})]').includes(mark)) fail(`Its "${mark}" would end the declaration.`);
    start = end;
  }
  if (scanner.inside) fail(`Its ${scanner.inside} is never closed.`);
}

/** CSS is read in the same way whatever the caller's dialect is. */
const cssSettings = (limits: Limits): Settings => ({
  traits: DEFAULT_FORMAT.traits,
  format: DEFAULT_FORMAT,
  limits,
  data: 'css',
  live: false,
  library: libraryFor(DEFAULT_FORMAT.traits),
  random: Math.random,
  onWarning: undefined,
  define: () => fail('CSS has no custom functions.'),
});

/** Stands between the values of a space-separated list where a `/` with spaces around it was. */
const SLASH = Symbol('slash');

class CssReader {
  private readonly settings: Settings;

  constructor(
    private readonly source: Source,
    budget: Budget,
  ) {
    this.settings = cssSettings(budget.limits);
  }

  read(): Value {
    return this.value(parseExpression(this.source, this.settings));
  }

  private textOf({ span }: Expression): string {
    return this.source.text.slice(span.start, span.end);
  }

  private value(node: Expression): Value {
    return node.type === 'list' ? this.list(node) : grouped(this.run(node), false);
  }

  private list({ items, separator, bracketed }: ListNode): Value {
    if (separator !== ',')
      return grouped(
        items.flatMap((item) => this.run(item)),
        bracketed,
      );
    return listOf(
      items.map((item) => this.value(item)),
      ',',
      bracketed,
    );
  }

  /** The values and slashes that a node stands for. To CSS, `Rock and Roll` is three words and no operation. */
  private run(node: Expression): (Value | typeof SLASH)[] {
    if (node.type === 'unary' && node.operator === 'not') return [unquoted('not'), ...this.run(node.operand)];
    if (node.type !== 'operation') return [this.single(node)];
    const run = this.run(node.first);
    let previous = node.first;
    for (const { operator, operand } of node.rest) {
      const touches = operand.span.start - previous.span.end === 1;
      if (operator === 'and' || operator === 'or') run.push(unquoted(operator), ...this.run(operand));
      else if (operator !== '/') fail(`CSS has the operator "${operator}" only inside functions such as calc().`);
      else if (touches) run.push(this.joined(run.pop() as Value, this.single(operand)));
      else run.push(SLASH, this.single(operand));
      previous = operand;
    }
    return run;
  }

  /** `12px/1.5` or `center/cover`, as Sass reads them. */
  private joined(left: Value, right: Value): Value {
    if (left.type === 'number' && right.type === 'number') return slashed(left, right, true);
    return unquoted(`${toCss(left, this.settings.format)}/${toCss(right, this.settings.format)}`);
  }

  private single(node: Expression): Value {
    switch (node.type) {
      case 'number':
      case 'color':
      case 'string':
        return this.evaluate(node);
      case 'boolean':
      case 'null':
        return unquoted(this.textOf(node));
      case 'list':
        if (node.bracketed || node.items.length === 0) return this.list(node);
        break;
      case 'if':
        return unquoted(this.textOf(node));
      case 'call':
        if (node.namespace === null) return this.call(node);
    }
    return fail(`Only Sass has ${abridge(this.textOf(node))}.`);
  }

  /** A color, a calculation, or text. */
  private call(node: CallNode): Value {
    const text = this.textOf(node);
    if (!CALCULATIONS.has(node.name.toLowerCase())) return scalarFromText(text) ?? unquoted(text);
    const value = this.evaluate(node);
    // Sass would take the inner `calc` out of `calc(1em + calc(var(--a) * 2))`, but exported text must come back the same.
    const keepsNesting = value.type !== 'calculation' || `${value}`.split('(').length === text.split('(').length;
    return keepsNesting ? value : new SassCalculation(value.name, [unquoted(text.slice(text.indexOf('(') + 1, -1))]);
  }

  private evaluate(node: Expression): Value {
    const { settings, source } = this;
    const compiler = createCompiler({ settings, source, scope: EMPTY_SCOPE, folding: undefined, isPlainCss: true });
    return compiler.compile(node)(new Context(settings, EMPTY_SCOPE));
  }
}

/** In CSS a slash separates more than a space does: `1 / span 2` is a list of two. */
function grouped(run: (Value | typeof SLASH)[], isBracketed: boolean): Value {
  const groups: Value[][] = [[]];
  for (const item of run) {
    if (item === SLASH) groups.push([]);
    else groups.at(-1)?.push(item);
  }
  const spaced = (items: Value[], brackets = false) =>
    items.length === 1 && !brackets ? (items[0] as Value) : listOf(items, items.length > 1 ? ' ' : null, brackets);
  if (groups.length === 1) return spaced(groups[0] as Value[], isBracketed);
  return listOf(
    groups.map((items) => spaced(items)),
    '/',
    isBracketed,
  );
}
