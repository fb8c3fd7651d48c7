import type { IToken } from 'chevrotain';
import { abridge } from '../../../src/base/error.ts';
import { canonicalName, normalizeEscapes } from '../../escapes.ts';
import type { Arguments, ParameterList } from '../../expression/ast.ts';
import { splitNamespace, variableName } from '../../expression/literals.ts';
import * as t from '../../expression/tokens.ts';
import { checkPublic } from '../../expression/words.ts';
import { isReservedFunctionName } from '../../special-functions.ts';
import { spanOf } from '../../token-factory.ts';
import type { Assignment, Conditional, Definition, Include, Report, Statement } from '../ast.ts';
import * as s from '../lexer/tokens.ts';
import { BlockParser, inside } from './block-parser.ts';

const NO_ARGUMENTS: Arguments = { positional: [], keywords: [], spreads: [] };
const NO_PARAMETERS: ParameterList = { parameters: [], rest: null };

const IN_FUNCTION = inside('function');
const IN_MIXIN = inside('mixin');
const IN_CONTENT = inside('content block');
const IN_CONTROL = inside('control rule');

/** The rules for the statements that compute. */
export abstract class ScriptParser extends BlockParser {
  /** Whether the mixin being read has had a `@content`. */
  protected usesContent = false;

  protected readonly assignment = this.RULE('assignment', (): Assignment => {
    const target = this.CONSUME(s.Target);
    this.CONSUME(t.Colon);
    const value = this.SUBRULE(this.expression);
    const flags = new Set<string>();
    this.MANY(() => {
      const flag = this.CONSUME(s.Flag);
      const name = normalizeEscapes(flag.image);
      if (flags.has(name) && !this.reading.traits.repeatedFlags) this.fail(`${name} is given twice.`, spanOf(flag));
      flags.add(name);
    });
    const span = this.spanFrom(target.startOffset);
    this.SUBRULE(this.endOfStatement);
    return this.ACTION(() => {
      const { namespace, name: variable } = splitNamespace(target.image);
      const writtenName = variable.slice(1);
      const isGlobal = flags.has('!global');
      if (namespace !== null) checkPublic(writtenName, target, this.reading);
      if (namespace !== null && isGlobal) this.fail("Another module's variable takes no !global.", span);
      const name = canonicalName(writtenName);
      return {
        type: 'assignment',
        namespace,
        name,
        writtenName,
        value,
        isDefault: flags.has('!default'),
        isGlobal,
        span,
      };
    });
  });

  protected readonly definition = this.RULE('definition', (): Definition => {
    const keyword = this.OR([{ ALT: () => this.CONSUME(s.AtFunction) }, { ALT: () => this.CONSUME(s.AtMixin) }]);
    const type = keyword.tokenType !== s.AtFunction ? 'mixin' : 'function';
    const token = this.CONSUME(s.Name);
    const start = this.ACTION(() => this.LA(1).startOffset);
    const parameters = this.OPTION(() => this.SUBRULE(this.parameterList));
    const span = this.spanFrom(keyword.startOffset);
    const name = this.ACTION(() => this.definedName(type, token, parameters !== undefined));
    if (type === 'mixin') this.usesContent = false;
    const body = this.SUBRULE(this.body, type === 'mixin' ? IN_MIXIN : IN_FUNCTION).statements;
    return this.ACTION(() => {
      const parameterText = this.reading.source.text.slice(start, span.end);
      return { type, name, ...(parameters ?? NO_PARAMETERS), parameterText, body, usesContent: this.usesContent, span };
    });
  });

  private definedName(type: 'function' | 'mixin', token: IToken, hasParameters: boolean): string {
    const { namespace, name } = splitNamespace(token.image);
    const isReserved = type === 'mixin' ? name.startsWith('--') : isReservedFunctionName(name, this.reading.traits);
    if (namespace !== null || isReserved)
      this.fail(`A ${type} cannot be named ${abridge(token.image)}.`, spanOf(token));
    if (type === 'function' && !hasParameters) this.expected('"("');
    return canonicalName(name);
  }

  protected readonly include = this.RULE('include', (): Include => {
    const { startOffset } = this.CONSUME(s.AtInclude);
    const token = this.CONSUME(s.Name);
    const args = this.OPTION(() => this.SUBRULE(this.argumentList)) ?? NO_ARGUMENTS;
    const span = this.spanFrom(startOffset);
    const parameters = this.OPTION1({
      GATE: this.isWord('using'),
      DEF: () => {
        this.CONSUME(t.Word);
        return this.SUBRULE(this.parameterList);
      },
    });
    const body = this.SUBRULE(this.optionalBlock, IN_CONTENT)?.statements;
    return this.ACTION(() => {
      const { namespace, name } = splitNamespace(token.image);
      if (namespace !== null) checkPublic(name, token, this.reading);
      if (name.startsWith('--')) this.reading.isWhole = false;
      if (name.startsWith('--') && this.reading.readsCss)
        this.fail('A mixin\'s name cannot start with "--".', spanOf(token));
      if (parameters && !body && this.reading.syntax !== 'indented')
        this.fail('Expected a block after the parameters of "using".', span);
      const content = body || parameters ? { ...(parameters ?? NO_PARAMETERS), body: body ?? [] } : null;
      return { type: 'include', namespace, name: canonicalName(name), arguments: args, content, span };
    });
  });

  protected readonly contentRule = this.RULE('content', (): Statement => {
    const { startOffset } = this.CONSUME(s.AtContent);
    const args = this.OPTION(() => this.SUBRULE(this.argumentList)) ?? NO_ARGUMENTS;
    const span = this.spanFrom(startOffset);
    this.SUBRULE(this.endOfStatement);
    this.usesContent = true;
    return { type: 'content', arguments: args, span };
  });

  protected readonly report = this.RULE('returnOrReport', (): Report => {
    const { image, startOffset } = this.CONSUME(s.AtReport);
    const value = this.SUBRULE(this.expression);
    const span = this.spanFrom(startOffset);
    this.SUBRULE(this.endOfStatement);
    return { type: normalizeEscapes(image.slice(1)) as Report['type'], value, span };
  });

  protected readonly conditional = this.RULE('if', (): Conditional => {
    const span = spanOf(this.CONSUME(s.AtIf));
    const branches: Conditional['branches'] = [
      { condition: this.SUBRULE(this.expression), body: this.SUBRULE(this.body, IN_CONTROL).statements },
    ];
    this.MANY(() => {
      this.CONSUME(s.AtElseIf);
      branches.push({
        condition: this.SUBRULE1(this.expression),
        body: this.SUBRULE1(this.body, IN_CONTROL).statements,
      });
    });
    this.OPTION(() => {
      this.CONSUME(s.AtElse);
      branches.push({ condition: null, body: this.SUBRULE2(this.body, IN_CONTROL).statements });
    });
    return { type: 'if', branches, span };
  });

  protected readonly each = this.RULE('each', (): Statement => {
    const { startOffset } = this.CONSUME(s.AtEach);
    const names: string[] = [];
    this.AT_LEAST_ONE_SEP({
      SEP: t.Comma,
      DEF: () => names.push(variableName(this.CONSUME(t.Variable))),
      ERR_MSG: 'a variable',
    });
    this.CONSUME(s.In);
    const list = this.SUBRULE(this.expression);
    const span = this.spanFrom(startOffset);
    return { type: 'each', names, list, span, body: this.SUBRULE(this.body, IN_CONTROL).statements };
  });

  protected readonly forRule = this.RULE('for', (): Statement => {
    const { startOffset } = this.CONSUME(s.AtFor);
    const name = variableName(this.CONSUME(t.Variable));
    this.ACTION(() => this.isWord('from')() || this.expected('"from"'));
    this.CONSUME(t.Word);
    const from = this.SUBRULE(this.expression);
    const isInclusive = normalizeEscapes(this.CONSUME(s.RangeEnd).image).toLowerCase() === 'through';
    const to = this.SUBRULE1(this.expression);
    const span = this.spanFrom(startOffset);
    return { type: 'for', name, from, to, isInclusive, span, body: this.SUBRULE(this.body, IN_CONTROL).statements };
  });

  protected readonly whileRule = this.RULE('while', (): Statement => {
    const { startOffset } = this.CONSUME(s.AtWhile);
    const condition = this.SUBRULE(this.expression);
    const span = this.spanFrom(startOffset);
    return { type: 'while', condition, span, body: this.SUBRULE(this.body, IN_CONTROL).statements };
  });
}
