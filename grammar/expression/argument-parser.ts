import { type IToken, tokenMatcher } from 'chevrotain';
import { abridge } from '../../src/base/error.ts';
import { spanOf } from '../base-parser.ts';
import type { Arguments, Expression, ParameterList, SignatureNode } from './ast.ts';
import * as literals from './literals.ts';
import { OperatorParser } from './operator-parser.ts';
import * as t from './tokens.ts';

/** The rules for the arguments of a call and the parameters of a definition. */
export abstract class ArgumentParser extends OperatorParser {
  private readonly argumentName = (): IToken => {
    const name = this.CONSUME(t.Variable);
    this.CONSUME(t.Colon);
    return name;
  };

  private takeKeyword(): IToken | undefined {
    if (this.RECORDING_PHASE) return this.OPTION(this.argumentName);
    return this.lacks(t.Colon, 2) || this.lacks(t.Variable) ? undefined : this.argumentName();
  }

  private takeArgument(args: Arguments): void {
    const keyword = this.takeKeyword();
    const value = this.takeSequence(0, 'argument');
    const isSpread = (this.RECORDING_PHASE || !keyword) && !!this.accepts(1, t.Ellipsis);
    if (!this.RECORDING_PHASE) this.addArgument(args, value, keyword, isSpread);
    if (!this.accepts(2, t.Comma) && !tokenMatcher(this.LA(1), t.CloseParen)) this.expected('")"');
  }

  protected readonly argumentList = this.RULE('arguments', (): Arguments => {
    const args: Arguments = { positional: [], keywords: [], spreads: [] };
    this.CONSUME(t.OpenParen);
    this.MANY(this.takeArgument.bind(this, args));
    this.CONSUME(t.CloseParen);
    if (args.keywords.length > 1) this.checkDistinct(args.keywords);
    return args;
  });

  private addArgument(args: Arguments, value: Expression, keyword: IToken | undefined, isSpread: boolean): void {
    const spreads = args.spreads.length;
    if (spreads > 1 || (spreads > 0 && !isSpread && !this.reading.traits.argumentsAfterSpread)) {
      this.fail('No argument may follow the spread arguments.', value.span);
    }
    if (isSpread) args.spreads.push(value);
    else if (keyword) args.keywords.push([literals.variableName(keyword), value]);
    else if (args.keywords.length === 0) args.positional.push(value);
    else this.fail('A positional argument cannot follow a keyword argument.', value.span);
  }

  private checkDistinct(keywords: Arguments['keywords']): void {
    // Comparing the usual two is quicker than hashing them.
    if (keywords.length === 2 && keywords[0]?.[0] !== keywords[1]?.[0]) return;
    const seen = new Set<string>();
    for (const [name, { span }] of keywords) {
      if (seen.has(name)) this.fail(`$${abridge(name)} is passed twice.`, span);
      seen.add(name);
    }
  }

  protected readonly parameterList = this.RULE('parameters', (): ParameterList => {
    const list: ParameterList = { parameters: [], rest: null };
    const seen = new Set<string>();
    this.CONSUME(t.OpenParen);
    this.MANY({
      GATE: () => ',('.includes(this.LA(0).image) && list.rest === null,
      DEF: () => {
        const token = this.CONSUME(t.Variable);
        const name = literals.variableName(token);
        if (seen.has(name)) this.fail(`There are two parameters named $${abridge(name)}.`, spanOf(token));
        seen.add(name);
        const defaultValue = this.OPTION(() => {
          this.CONSUME(t.Colon);
          return this.takeSequence(0);
        });
        if (this.OPTION1({ GATE: () => !defaultValue, DEF: () => this.CONSUME(t.Ellipsis) })) list.rest = name;
        else list.parameters.push({ name, defaultValue: defaultValue ?? null });
        this.accepts(2, t.Comma);
      },
    });
    this.CONSUME(t.CloseParen);
    return list;
  });

  /** `name($a, $b: 1, $rest...)`. */
  readonly signature = this.RULE('signature', (): SignatureNode => {
    const token = this.CONSUME(t.Word);
    const list = this.SUBRULE(this.parameterList);
    return this.ACTION(() => {
      const { namespace, name } = literals.splitNamespace(token.image);
      if (namespace !== null || token.tokenType === t.HashWord) this.fail('Expected a plain name.', spanOf(token));
      return { name, ...list };
    });
  });
}
