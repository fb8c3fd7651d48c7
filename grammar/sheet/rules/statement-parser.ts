import { type IOrAlt, type IToken, type ParserMethod, tokenMatcher } from 'chevrotain';
import { spanOf } from '../../token-factory.ts';
import type { Statement } from '../ast.ts';
import * as s from '../lexer/tokens.ts';
import { CssParser } from './css-parser.ts';
import { fitted } from './parts.ts';
import { mayPrecedeModules, misplacement, TOP_LEVEL } from './placement.ts';

/** The grammar of a sheet. It extends that of an expression, and this last layer chooses among the statements. */
export class SheetParser extends CssParser {
  private mayLoadModules = true;

  readonly sheet = this.RULE('sheet', (): Statement[] => {
    this.enclosure = TOP_LEVEL;
    this.mayLoadModules = true;
    this.namespaces.clear();
    return this.SUBRULE(this.statements);
  });

  protected readonly statements: ParserMethod<[], Statement[]> = this.RULE('statements', () => {
    const statements: Statement[] = [];
    this.MANY(() => {
      this.ACTION(() => this.checkPlacement(this.LA(1)));
      const found = this.OR(this.alternatives);
      if (Array.isArray(found)) for (const each of found) statements.push(this.checkedImport(each));
      else if (found) statements.push(found);
    });
    this.ACTION(() => {
      const isElse = this.isNext(s.AtElse) || tokenMatcher(this.LA(1), s.AtElseIf);
      if (isElse) this.fail('@else must come right after the block of an @if.', spanOf(this.LA(1)));
    });
    return fitted(statements);
  });

  private readonly alternatives: IOrAlt<Statement | Statement[] | undefined>[] = [
    { ALT: () => this.SUBRULE(this.assignment) },
    { ALT: () => this.SUBRULE(this.declaration) },
    { ALT: () => this.SUBRULE(this.rawDeclaration) },
    { ALT: () => this.SUBRULE(this.styleRule) },
    { ALT: () => this.SUBRULE(this.loudComment) },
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
    { ALT: () => this.SUBRULE(this.mediaRule) },
    { ALT: () => this.SUBRULE(this.supportsRule) },
    { ALT: () => this.SUBRULE(this.atRootRule) },
    { ALT: () => this.SUBRULE(this.atRootStyleRule) },
    { ALT: () => this.SUBRULE(this.extendRule) },
    { ALT: () => this.SUBRULE(this.documentRule) },
    { ALT: () => this.SUBRULE(this.charsetRule) },
    { ALT: () => this.SUBRULE(this.atRule) },
    { ALT: () => void this.CONSUME(s.End) },
    { ALT: () => this.stepOver(this.CONSUME(s.SkippedCss)) },
  ];

  /** A mixin takes a content block even if only its CSS uses it. */
  private stepOver({ image }: IToken): undefined {
    this.ACTION(() => (this.reading.isWhole = false));
    this.usesContent ||= this.enclosure.routine === 'mixin' && image.includes('@content');
  }

  /** Refuses a statement that cannot stand where its first token does. */
  private checkPlacement(start: IToken): void {
    if (!this.mayLoadModules && this.isNext(s.AtUse, s.AtForward)) {
      this.fail(`${start.image} must come before every rule but variables and other modules.`, spanOf(start));
    }
    this.mayLoadModules &&= mayPrecedeModules(start);
    if (this.enclosure.isInContent) this.reading.isWhole = false;
    const reason = misplacement(start, this.enclosure, this.reading.readsCss);
    if (reason) this.fail(reason, spanOf(start.image ? start : this.LA(2)));
  }

  private checkedImport(node: Statement): Statement {
    if (node.type === 'import' && (this.enclosure.routine || this.enclosure.isInControl)) {
      const isForgiven = !this.reading.readsCss && !this.enclosure.isInControl && this.enclosure.isInContent;
      if (!isForgiven) this.fail('@import of a Sass file cannot be inside a mixin or a control rule.', node.span);
    }
    return node;
  }
}
