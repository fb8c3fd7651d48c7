// The statements that make CSS, as closures.
import type { Expression, Parts } from '../../grammar/expression/ast.ts';
import { parseMediaQueries } from '../../grammar/media/parser.ts';
import type { CssStatement, Statement } from '../../grammar/sheet/ast.ts';
import type { Block, SupportsDeclaration, SupportsParts } from '../../grammar/sheet/css-ast.ts';
import { COST } from '../base/costs.ts';
import { SassError } from '../base/error.ts';
import type { Compiler, Run } from '../evaluator/compiler.ts';
import { compileParts, plainText } from '../evaluator/interpolation.ts';
import { warnOfQuotedCss } from '../evaluator/quoted-css.ts';
import type { Context } from '../functions/context.ts';
import { copyOf, parseExtendTarget, parseKeyframeSelectors, parseRuleSelector } from '../selector/rule.ts';
import type { Execute } from '../sheet/routines.ts';
import { BlockScope, scopeOf } from '../sheet/scopes.ts';
import { inScope, StatementCompiler } from '../sheet/statements.ts';
import { costOfWriting } from '../values/size.ts';
import { isBlank, toCss } from '../values/write/value.ts';
import { parseAtRootQuery, WITHOUT_STYLE_RULES } from './at-root.ts';
import { rendering } from './context.ts';
import type { Origin } from './tree.ts';
import { trimmed } from './whitespace.ts';

type Css<Type extends CssStatement['type']> = Extract<CssStatement, { type: Type }>;

type Convert<From, To> = (from: From, context: Context) => To;

/** A block needs a scope of its own only for these. A control rule must know that it is no longer at the top level. */
const DECLARING = new Set<Statement['type']>([
  'assignment',
  'function',
  'mixin',
  'import',
  'if',
  'each',
  'for',
  'while',
]);

/** The `$font` of `#{inspect($font)}`, which is how a custom property keeps the quotes of a value. */
function inspectedVariable(part: Parts[number]): Expression[] {
  if (typeof part === 'string' || part.type !== 'call' || part.name !== 'inspect') return [];
  return part.arguments.positional.filter(({ type }) => type === 'variable');
}

const parsePlainSelector = (text: string, context: Context) => parseRuleSelector(text, context, 'css');

/** Turns all the statements of one file into closures. */
export class CssCompiler extends StatementCompiler {
  /** `once` pays for parsing the selectors and queries that are the same in every render. */
  constructor(
    compiler: Compiler,
    private readonly isPlainCss: boolean,
    private readonly once: Context,
  ) {
    super(compiler);
  }

  override statement(node: Statement): Execute {
    switch (node.type) {
      case 'style-rule':
        return this.styleRule(node);
      case 'declaration':
        return this.declaration(node);
      case 'raw-declaration':
        return this.rawDeclaration(node);
      case 'comment':
        return this.comment(node);
      case 'media':
        return this.media(node);
      case 'supports':
        return this.supports(node);
      case 'at-root':
        return this.atRoot(node);
      case 'at-rule':
        return this.atRule(node);
      case 'extend':
        return this.extend(node);
      case 'css-import':
        return this.cssImport(node);
      default:
        return super.statement(node);
    }
  }

  private styleRule(node: Css<'style-rule'>): Execute {
    const { isPlainCss } = this;
    const origin = this.originOf(node);
    const selector = this.parsed(node.selector, isPlainCss ? parsePlainSelector : parseRuleSelector, copyOf);
    let keyframeSelectors: Run<string[]> | undefined;
    const body = this.body(node.block);
    return (context) => {
      const { css } = rendering(context);
      if (!css.isInKeyframes) return void css.styleRule(selector(context), isPlainCss, origin, body);
      keyframeSelectors ??= this.parsed(node.selector, parseKeyframeSelectors);
      return void css.keyframe({ type: 'keyframe', selectors: keyframeSelectors(context), origin, children: [] }, body);
    };
  }

  private declaration(node: Css<'declaration'>): Execute {
    const { compiler } = this;
    const origin: Origin = { source: compiler.source, span: node.span };
    const runName = this.text(node.name);
    const runValue = node.value && compiler.compile(node.value);
    const body = node.block && this.body(node.block);
    return (context) => {
      const { css } = rendering(context);
      const name = css.propertyName(runName(context), false);
      const value = runValue?.(context);
      if (value) context.spend(costOfWriting(value) + name.length * COST.scannedCharacter);
      // A value that writes nothing leaves its declaration out. `()` stays, to be refused when it is written.
      if (value && (!isBlank(value) || value.length === 0 || name.startsWith('--'))) {
        warnOfQuotedCss(value, context, compiler.source, node.value?.span ?? node.span, name);
        css.add({ type: 'declaration', name, value, origin });
      }
      if (body) css.nestedProperties(name, body);
      return undefined;
    };
  }

  private rawDeclaration(node: Css<'raw-declaration'>): Execute {
    const origin = this.originOf(node);
    const [runName, runValue] = [this.text(node.name), this.text(node.value)];
    const inspected = node.value.flatMap(inspectedVariable).map((variable) => this.compiler.compile(variable));
    return (context) => {
      const { css } = rendering(context);
      const name = css.propertyName(runName(context), true);
      const value = runValue(context);
      for (const run of inspected) warnOfQuotedCss(run(context), context, origin.source, node.span, name);
      return void css.add({ type: 'declaration', name, value, origin });
    };
  }

  private comment(node: Css<'comment'>): Execute {
    const origin = this.originOf(node);
    const text = this.text(node.text);
    return (context) => void rendering(context).css.add({ type: 'comment', text: text(context), origin });
  }

  private media(node: Css<'media'>): Execute {
    const origin = this.originOf(node);
    const queries = this.parsed(node.query, (text, context) => {
      context.spend(text.length * COST.parsedCharacter);
      return parseMediaQueries(text);
    });
    const body = this.body(node.block);
    return (context) => void rendering(context).css.media(queries(context), origin, body);
  }

  private supports(node: Css<'supports'>): Execute {
    const origin = this.originOf(node);
    const run = this.supportsText(node.condition);
    const body = this.body(node.block);
    return (context) => {
      const condition = run(context);
      rendering(context).css.supports({ type: 'supports', condition, origin, children: [] }, body);
      return undefined;
    };
  }

  private atRoot({ query, block }: Css<'at-root'>): Execute {
    const run = query && this.parsed(query, parseAtRootQuery);
    const body = this.body(block);
    return (context) => void rendering(context).css.atRoot(run?.(context) ?? WITHOUT_STYLE_RULES, body);
  }

  private atRule(node: Css<'at-rule'>): Execute {
    const origin = this.originOf(node);
    const [runName, runPrelude] = [this.text(node.name), this.text(node.prelude)];
    const body = node.block && this.body(node.block);
    return (context) => {
      const { css } = rendering(context);
      const head = { name: runName(context), prelude: trimmed(runPrelude(context)), origin };
      if (body) css.atRule({ type: 'at-rule', ...head, children: [] }, body);
      else css.add({ type: 'at-statement', ...head });
      return undefined;
    };
  }

  private extend({ selector, isOptional, span }: Css<'extend'>): Execute {
    const target = this.parsed(selector, parseExtendTarget);
    const fail = (message: string): never => {
      throw this.compiler.placed(new SassError(message), span);
    };
    return (context) => void rendering(context).css.extend({ target: target(context), isOptional, fail });
  }

  private cssImport(node: Css<'css-import'>): Execute {
    const origin = this.originOf(node);
    const [url, modifiers] = [this.text(node.url), this.supportsText(node.modifiers)];
    return (context) =>
      void rendering(context).css.add({ type: 'import', url: url(context), modifiers: modifiers(context), origin });
  }

  private originOf(node: CssStatement): Origin {
    const block = 'block' in node && node.block;
    return { source: this.compiler.source, span: block ? { start: node.span.start, end: block.span.end } : node.span };
  }

  private body({ statements }: Block<Statement>): Execute {
    const execute = this.lazyBlock(statements);
    if (!statements.some(({ type }) => DECLARING.has(type))) return execute;
    return (context) =>
      inScope(new BlockScope(scopeOf(context), false, this.variablesFor(statements, context)), context, execute);
  }

  /** Text that goes into the tree, and is paid for as kept. */
  private text(parts: Parts): Run<string> {
    const text = plainText(parts);
    if (text !== undefined) return () => text;
    const run = compileParts(parts, this.compiler);
    return (context) => {
      const result = run(context);
      context.spend(result.length * COST.outputCharacter);
      return result;
    };
  }

  /** Text that has a syntax of its own. Without interpolation it is parsed once, and each run gets what `copy` makes. */
  private parsed<Result>(parts: Parts, parse: Convert<string, Result>, copy?: Convert<Result, Result>): Run<Result> {
    const text = plainText(parts);
    if (text === undefined) {
      const run = compileParts(parts, this.compiler);
      return (context) => parse(trimmed(run(context)), context);
    }
    let result: Result | undefined;
    return (context) => {
      result ??= parse(trimmed(text), this.once);
      return copy ? copy(result, context) : result;
    };
  }

  private supportsText(parts: SupportsParts): Run<string> {
    const pieces = parts.map((part) =>
      typeof part !== 'string' && part.type === 'supports-declaration'
        ? this.supportsDeclaration(part)
        : this.text([part]),
    );
    return (context) => pieces.map((piece) => piece(context)).join('');
  }

  private supportsDeclaration({ name, value, isCustomProperty }: SupportsDeclaration): Run<string> {
    const sides = [this.compiler.compile(name), this.compiler.compile(value)];
    return (context) => {
      const values = context.keepingCalculations(true, () => sides.map((side) => side(context)));
      for (const each of values) context.spend(costOfWriting(each));
      return values.map((each) => toCss(each, context.format)).join(isCustomProperty ? ':' : ': ');
    };
  }
}
