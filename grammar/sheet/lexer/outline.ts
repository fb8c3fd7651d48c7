import { type IToken, tokenMatcher } from 'chevrotain';
import { Boundary, CloseBlock, Control, CssFunction, OpenBlock, Property } from './tokens.ts';

/** What the lexer needs to know of a block that is open. */
export interface OpenedBlock {
  /** The token that opened it. The top level has none. */
  readonly opener: IToken | undefined;
  readonly holdsProperties: boolean;
  readonly isInCssFunction: boolean;
}

const TOP_LEVEL: OpenedBlock = { opener: undefined, holdsProperties: false, isInCssFunction: false };

/** Where the lexer is, as far as the tokens before it tell: in which blocks, and in which statement. */
export class Outline {
  /** Outermost first, without the top level. */
  private readonly blocks: OpenedBlock[] = [];
  /** The first block of the file, whether or not it is still open. */
  firstBlock: OpenedBlock | undefined = undefined;
  private headIndex = 0;
  private seen = 0;

  private static readonly byTokens = new WeakMap<IToken[], Outline>();

  private constructor(private readonly tokens: IToken[]) {}

  /** The outline after the last of the tokens. It looks at each token once, however often it is asked for. */
  static after(tokens: IToken[]): Outline {
    let outline = Outline.byTokens.get(tokens);
    if (!outline) {
      outline = new Outline(tokens);
      Outline.byTokens.set(tokens, outline);
    }
    while (outline.seen < tokens.length) outline.note(tokens[outline.seen++] as IToken);
    return outline;
  }

  get block(): OpenedBlock {
    return this.blocks.at(-1) ?? TOP_LEVEL;
  }

  /** The first token of the current statement. */
  get head(): IToken | undefined {
    return this.tokens[this.headIndex];
  }

  private note(token: IToken): void {
    if (!tokenMatcher(token, Boundary)) return;
    if (tokenMatcher(token, OpenBlock)) this.open(token, this.head ?? token);
    else if (tokenMatcher(token, CloseBlock)) this.blocks.pop();
    this.headIndex = this.seen;
  }

  private open(opener: IToken, head: IToken): void {
    const outer = this.block;
    this.blocks.push({
      opener,
      holdsProperties: tokenMatcher(head, Control) ? outer.holdsProperties : tokenMatcher(head, Property),
      isInCssFunction: outer.isInCssFunction || tokenMatcher(head, CssFunction),
    });
    this.firstBlock ??= this.block;
  }
}
