import type { IToken, ParserMethod } from 'chevrotain';
import { abridge } from '../../src/base/error.ts';
import { spanOf } from '../base-parser.ts';
import { canonicalName, normalizeEscapes } from '../escapes.ts';
import type { Arguments, ParameterList } from '../expression/ast.ts';
import { splitNamespace, variableName } from '../expression/literals.ts';
import * as t from '../expression/tokens.ts';
import type { Assignment, Conditional, Definition, Include, Report, Statement } from './ast.ts';
import { ModuleParser } from './module-parser.ts';
import * as s from './tokens.ts';

const NO_ARGUMENTS: Arguments = { positional: [], keywords: [], spreads: [] };
const NO_PARAMETERS: ParameterList = { parameters: [], rest: null };

/** A call of one of these names is read as something else, so the function could never run. */
const RESERVED_NAMES = /^(?:url|expression|(?:-[^-]+-)?element)$/;

/** What encloses the statement being read. */
interface Enclosure {
  readonly routine: 'function' | 'mixin' | undefined;
  readonly isInContent: boolean;
  readonly isInControl: boolean;
}

const TOP_LEVEL: Enclosure = { routine: undefined, isInContent: false, isInControl: false };

/** The grammar of a sheet. It extends that of an expression. */
export class SheetParser extends ModuleParser {
  private enclosure = TOP_LEVEL;
  private usesContent = false;
  private mayLoadModules = true;

  readonly sheet = this.RULE('sheet', (): Statement[] => {
    this.enclosure = TOP_LEVEL;
    this.mayLoadModules = true;
    this.namespaces.clear();
    return this.SUBRULE(this.statements);
  });

  private readonly statements: ParserMethod<[], Statement[]> = this.RULE('statements', () => {
    const statements: Statement[] = [];
    this.MANY(() => {
      this.ACTION(() => this.checkPlacement(this.LA(1)));
      const found = this.OR<Statement | Statement[] | undefined>(this.alternatives);
      if (found) for (const statement of [found].flat()) statements.push(statement);
    });
    if (this.ACTION(() => [s.AtElse, s.AtElseIf].includes(this.LA(1).tokenType)) === true) {
      this.fail('@else must come right after the block of an @if.', spanOf(this.LA(1)));
    }
    return statements;
  });

  private readonly alternatives = [
    { ALT: () => this.SUBRULE(this.assignment) },
    { ALT: () => void this.CONSUME(s.End) },
    { ALT: () => this.stepOver(this.CONSUME(s.Css)) },
    { ALT: () => this.SUBRULE(this.definition) },
    { ALT: () => this.SUBRULE(this.include) },
    { ALT: () => this.SUBRULE(this.contentRule) },
    { ALT: () => this.SUBRULE(this.report) },
    { ALT: () => this.SUBRULE(this.conditional) },
    { ALT: () => this.SUBRULE(this.each) },
    { ALT: () => this.SUBRULE(this.forRule) },
    { ALT: () => this.SUBRULE(this.whileRule) },
    { ALT: () => this.SUBRULE(this.importRule) },
    { ALT: () => this.SUBRULE(this.useRule) },
    { ALT: () => this.SUBRULE(this.forwardRule) },
  ];

  /** A mixin takes a content block even if only its CSS uses it. */
  private stepOver({ image }: IToken): undefined {
    this.usesContent ||= this.enclosure.routine === 'mixin' && image.includes('@content');
  }

  /** Refuses a statement that cannot stand where its first token does. */
  private checkPlacement(token: IToken): void {
    const { tokenType: type, image } = token;
    const { routine } = this.enclosure;
    const isNested = this.enclosure !== TOP_LEVEL;
    const refuse = (reason: string) => this.fail(`${type === s.Css ? 'CSS' : image} ${reason}.`, spanOf(token));
    if (type === s.AtUse || type === s.AtForward) {
      if (!this.mayLoadModules) refuse('must come before every rule but variables and other modules');
    } else if (type !== s.Target && image !== ';' && !image.startsWith('@charset')) {
      this.mayLoadModules = false;
    }
    if (isNested && (type === s.AtFunction || type === s.AtMixin) && (routine || this.enclosure.isInControl))
      refuse('cannot stand here');
    if (type === s.AtMixin && this.enclosure.isInContent) refuse('cannot stand in a content block');
    if (image === '@return' && routine !== 'function') refuse('must be inside a @function');
    if (type === s.AtContent && routine !== 'mixin') refuse('must be inside a @mixin');
    if (routine === 'function' && (type === s.AtInclude || type === s.AtImport || type === s.Css))
      refuse('cannot be inside a @function');
    if (type === s.Css && !isNested && image[0] !== '@' && !image.trimEnd().endsWith('}')) {
      this.fail('This is neither a style rule nor a variable, whose name would start with "$".', spanOf(token));
    }
  }

  private readonly block: ParserMethod<[changes: Partial<Enclosure>], Statement[]> = this.RULE('block', (changes) => {
    const outer = this.enclosure;
    this.CONSUME(s.OpenBlock);
    this.ACTION(() => this.descend());
    this.enclosure = { ...outer, ...changes };
    const body = this.SUBRULE(this.statements);
    this.enclosure = outer;
    this.CONSUME(s.CloseBlock);
    return this.ACTION(() => {
      this.depth--;
      const stray =
        this.enclosure.isInControl || changes.isInControl || changes.routine
          ? body.find(({ type }) => type === 'import')
          : undefined;
      return stray ? this.fail('@import of a Sass file cannot be inside a mixin or a control rule.', stray.span) : body;
    });
  });

  private readonly controlBlock = { ARGS: [{ isInControl: true }] as [Partial<Enclosure>] };

  private readonly assignment = this.RULE('assignment', (): Assignment => {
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
    const span = this.ACTION(() => this.spanFrom(target.startOffset));
    this.SUBRULE(this.endOfStatement);
    return this.ACTION(() => {
      const { namespace, name: variable } = splitNamespace(target.image);
      const writtenName = variable.slice(1);
      const isGlobal = flags.has('!global');
      if (namespace !== null) this.checkPublic(writtenName, target);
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

  private readonly definition = this.RULE('definition', (): Definition => {
    const keyword = this.OR([{ ALT: () => this.CONSUME(s.AtFunction) }, { ALT: () => this.CONSUME(s.AtMixin) }]);
    const type = keyword.tokenType === s.AtMixin ? 'mixin' : 'function';
    const token = this.CONSUME(s.Name);
    const start = this.ACTION(() => this.LA(1).startOffset);
    const parameters = this.OPTION(() => this.SUBRULE(this.parameterList));
    const span = this.ACTION(() => this.spanFrom(keyword.startOffset));
    const name = this.ACTION(() => this.definedName(type, token, parameters !== undefined));
    if (type === 'mixin') this.usesContent = false;
    const body = this.SUBRULE(this.block, { ARGS: [{ routine: type }] });
    return this.ACTION(() => {
      const parameterText = this.reading.source.text.slice(start, span.end);
      return { type, name, ...(parameters ?? NO_PARAMETERS), parameterText, body, usesContent: this.usesContent, span };
    });
  });

  private definedName(type: 'function' | 'mixin', token: IToken, hasParameters: boolean): string {
    const { namespace, name } = splitNamespace(token.image);
    const compared = this.reading.traits.reservesOnlyLowercaseNames ? name : name.toLowerCase();
    const isReserved =
      type === 'mixin'
        ? name.startsWith('--')
        : RESERVED_NAMES.test(compared) || /^(?:and|or|not)$/.test(name) || name.toLowerCase() === 'type';
    if (namespace !== null || isReserved)
      this.fail(`A ${type} cannot be named ${abridge(token.image)}.`, spanOf(token));
    if (type === 'function' && !hasParameters) this.expected('"("');
    return canonicalName(name);
  }

  private readonly include = this.RULE('include', (): Include => {
    const { startOffset } = this.CONSUME(s.AtInclude);
    const token = this.CONSUME(s.Name);
    const args = this.OPTION(() => this.SUBRULE(this.argumentList)) ?? NO_ARGUMENTS;
    const span = this.ACTION(() => this.spanFrom(startOffset));
    const parameters = this.OPTION1({
      GATE: this.isWord('using'),
      DEF: () => {
        this.CONSUME(t.Word);
        return this.SUBRULE(this.parameterList);
      },
    });
    const body = this.OR<Statement[] | undefined>([
      { ALT: () => this.SUBRULE(this.block, { ARGS: [{ isInContent: true }] }) },
      { ALT: () => void this.SUBRULE(this.endOfStatement) },
    ]);
    return this.ACTION(() => {
      const { namespace, name } = splitNamespace(token.image);
      if (namespace !== null) this.checkPublic(name, token);
      if (parameters && !body) this.fail('Expected a block after the parameters of "using".', span);
      const content = body ? { ...(parameters ?? NO_PARAMETERS), body } : null;
      return { type: 'include', namespace, name: canonicalName(name), arguments: args, content, span };
    });
  });

  private readonly contentRule = this.RULE('content', (): Statement => {
    const { startOffset } = this.CONSUME(s.AtContent);
    const args = this.OPTION(() => this.SUBRULE(this.argumentList)) ?? NO_ARGUMENTS;
    const span = this.ACTION(() => this.spanFrom(startOffset));
    this.SUBRULE(this.endOfStatement);
    this.usesContent = true;
    return { type: 'content', arguments: args, span };
  });

  private readonly report = this.RULE('returnOrReport', (): Report => {
    const { image, startOffset } = this.CONSUME(s.AtReport);
    const value = this.SUBRULE(this.expression);
    const span = this.ACTION(() => this.spanFrom(startOffset));
    this.SUBRULE(this.endOfStatement);
    return { type: normalizeEscapes(image.slice(1)) as Report['type'], value, span };
  });

  private readonly conditional = this.RULE('if', (): Conditional => {
    const span = spanOf(this.CONSUME(s.AtIf));
    const branches: Conditional['branches'] = [
      { condition: this.SUBRULE(this.expression), body: this.SUBRULE(this.block, this.controlBlock) },
    ];
    this.MANY(() => {
      this.CONSUME(s.AtElseIf);
      branches.push({ condition: this.SUBRULE1(this.expression), body: this.SUBRULE1(this.block, this.controlBlock) });
    });
    this.OPTION(() => {
      this.CONSUME(s.AtElse);
      branches.push({ condition: null, body: this.SUBRULE2(this.block, this.controlBlock) });
    });
    return { type: 'if', branches, span };
  });

  private readonly keyword = this.RULE('keyword', (word: string) => {
    this.ACTION(() => this.isWord(word)() || this.expected(`"${word}"`));
    this.CONSUME(t.Word);
  });

  private readonly each = this.RULE('each', (): Statement => {
    const { startOffset } = this.CONSUME(s.AtEach);
    const names: string[] = [];
    this.AT_LEAST_ONE_SEP({
      SEP: t.Comma,
      DEF: () => names.push(variableName(this.CONSUME(t.Variable))),
      ERR_MSG: 'a variable',
    });
    this.SUBRULE(this.keyword, { ARGS: ['in'] });
    const list = this.SUBRULE(this.expression);
    const span = this.ACTION(() => this.spanFrom(startOffset));
    return { type: 'each', names, list, span, body: this.SUBRULE(this.block, this.controlBlock) };
  });

  private readonly forRule = this.RULE('for', (): Statement => {
    const { startOffset } = this.CONSUME(s.AtFor);
    const name = variableName(this.CONSUME(t.Variable));
    this.SUBRULE(this.keyword, { ARGS: ['from'] });
    const from = this.SUBRULE(this.expression);
    const isInclusive = normalizeEscapes(this.CONSUME(s.RangeEnd).image).toLowerCase() === 'through';
    const to = this.SUBRULE1(this.expression);
    const span = this.ACTION(() => this.spanFrom(startOffset));
    return { type: 'for', name, from, to, isInclusive, span, body: this.SUBRULE(this.block, this.controlBlock) };
  });

  private readonly whileRule = this.RULE('while', (): Statement => {
    const { startOffset } = this.CONSUME(s.AtWhile);
    const condition = this.SUBRULE(this.expression);
    const span = this.ACTION(() => this.spanFrom(startOffset));
    return { type: 'while', condition, span, body: this.SUBRULE(this.block, this.controlBlock) };
  });
}
