import type { IToken } from 'chevrotain';
import { abridge } from '../../src/base/error.ts';
import { isAny, spanOf } from '../token-factory.ts';
import type { Arguments, Expression, ParameterList, SignatureNode } from './ast.ts';
import { ListParser } from './list-parser.ts';
import { splitNamespace, variableName } from './literals.ts';
import { type Argument, addArgument, checkDistinctKeywords } from './nodes.ts';
import * as t from './tokens.ts';

const IN_ARGUMENT = { ARGS: [true] as [isArgument: boolean] };

const keywordOf = (node: Expression) => (node.type === 'variable' && node.namespace === null ? node.name : undefined);

/** The rules for the arguments of a call and the parameters of a definition. */
export abstract class ArgumentParser extends ListParser {
  /** `(1px, $name: 2px, $list...)`. A keyword looks like any variable up to its colon, so it is first read as one. */
  protected readonly argumentList = this.RULE('arguments', (): Arguments => {
    const args: Arguments = { positional: [], keywords: [], spreads: [] };
    this.CONSUME(t.OpenParen);
    this.MANY(() => {
      const first = this.SUBRULE(this.sequence, IN_ARGUMENT);
      const marked = this.OPTION(() => this.SUBRULE(this.keywordOrSpread, { ARGS: [first] }));
      this.ACTION(() => addArgument(args, marked ?? { kind: 'positional', value: first }, this.reading));
      this.OPTION1(this.comma);
    });
    this.CONSUME(t.CloseParen);
    this.ACTION(() => checkDistinctKeywords(args, this.reading));
    return args;
  });

  private readonly comma = () => this.CONSUME(t.Comma);

  /** An argument from its colon or its dots on. */
  private readonly keywordOrSpread = this.RULE('keywordOrSpread', (first: Expression) =>
    this.OR<Argument>([
      {
        ALT: () => {
          const name = this.ACTION(() => keywordOf(first) ?? this.expected('")"'));
          this.CONSUME(t.Colon);
          const value = this.SUBRULE(this.sequence, IN_ARGUMENT);
          const next = this.LA(1);
          if (next.tokenType === t.Ellipsis) this.fail('A keyword argument cannot be spread.', spanOf(next));
          return { kind: 'keyword', name, value };
        },
      },
      {
        ALT: () => {
          this.CONSUME(t.Ellipsis);
          this.ACTION(() => isAny(this.LA(1), [t.Comma, t.CloseParen]) || this.expected('")"'));
          return { kind: 'spread', value: first };
        },
      },
    ]),
  );

  protected readonly parameterList = this.RULE('parameters', (): ParameterList => {
    const list: ParameterList = { parameters: [], rest: null };
    const names = new Set<string>();
    this.CONSUME(t.OpenParen);
    this.OPTION(() => {
      this.SUBRULE(this.parameter, { ARGS: [list, names] });
      this.MANY({
        GATE: () => list.rest === null && this.LA(2).tokenType === t.Variable,
        DEF: () => {
          this.CONSUME(t.Comma);
          this.SUBRULE1(this.parameter, { ARGS: [list, names] });
        },
      });
      this.OPTION1(() => this.CONSUME1(t.Comma));
    });
    this.CONSUME(t.CloseParen);
    return list;
  });

  /** `$name`, `$name: 1px` or `$rest...`. It is added to `list`. */
  private readonly parameter = this.RULE('parameter', (list: ParameterList, names: Set<string>): void => {
    const token = this.CONSUME(t.Variable);
    const name = this.ACTION(() => this.newParameterName(token, names));
    this.OR([
      {
        ALT: () => {
          this.CONSUME(t.Colon);
          const defaultValue = this.SUBRULE(this.sequence);
          this.ACTION(() => list.parameters.push({ name, defaultValue }));
        },
      },
      {
        ALT: () => {
          this.CONSUME(t.Ellipsis);
          this.ACTION(() => (list.rest = name));
        },
      },
      { ALT: () => this.ACTION(() => list.parameters.push({ name, defaultValue: null })) },
    ]);
  });

  /** `name($a, $b: 1, $rest...)`. */
  readonly signature = this.RULE('signature', (): SignatureNode => {
    const token = this.CONSUME(t.Word);
    const list = this.SUBRULE(this.parameterList);
    return this.ACTION(() => {
      const { namespace, name } = splitNamespace(token.image);
      if (namespace !== null || token.tokenType === t.HashWord) this.fail('Expected a plain name.', spanOf(token));
      return { name, ...list };
    });
  });

  private newParameterName(token: IToken, names: Set<string>): string {
    const name = variableName(token);
    if (names.has(name)) this.fail(`There are two parameters named $${abridge(name)}.`, spanOf(token));
    names.add(name);
    return name;
  }
}
