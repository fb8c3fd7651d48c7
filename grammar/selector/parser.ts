// https://drafts.csswg.org/selectors-4/#grammar, with what Sass adds: `&`, placeholders, and combinators anywhere.
import { EmbeddedActionsParser, EOF, type IOrAlt, type IToken, Lexer } from 'chevrotain';
import { COST } from '../../src/base/costs.ts';
import { abridge, fail } from '../../src/base/error.ts';
import { Budget, DEFAULT_LIMITS, limitError } from '../../src/base/limits.ts';
import { isName, isWhitespace, resolveEscapes } from '../escapes.ts';
import { parserConfig } from '../parser-config.ts';
import { endOf } from '../token-factory.ts';
import type { AttributeTest, Complex, Compound, SelectorList, Simple, SimpleParts } from './ast.ts';
import { createSimple } from './nodes.ts';
import { elementOf, namedOf, pseudoOf, rawPseudoOf } from './parts.ts';
import { createSelectorTokens } from './tokens.ts';

/** In plain CSS, `&` may stand anywhere in a compound selector, and there are no silent comments. */
export type SelectorSyntax = 'sass' | 'css';

interface Reading {
  readonly text: string;
  readonly syntax: SelectorSyntax;
  readonly budget: Budget;
  /** The pseudo selectors that are open. */
  depth: number;
}

const IDLE: Reading = { text: '', syntax: 'sass', budget: new Budget(DEFAULT_LIMITS), depth: 0 };

/** Punctuation, and a space after a name, may start a token. Tokens are paid for before the lexer makes them. */
function costOfReading(text: string): number {
  let starts = 1;
  let isInName = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (isWhitespace(code) ? isInName : !isName(code)) starts++;
    isInName = isName(code);
  }
  return starts * COST.selectorCharacter + text.length * COST.scannedCharacter;
}

export class SelectorParser extends EmbeddedActionsParser {
  private readonly lexer: Lexer;
  private readonly types: ReturnType<typeof createSelectorTokens>['types'];
  private reading = IDLE;

  constructor({ skipValidations } = { skipValidations: true }) {
    const { types, modes } = createSelectorTokens();
    super(
      Object.values(types),
      parserConfig(!skipValidations, () => this.reject(this.LA(1).startOffset)),
    );
    this.types = types;
    this.lexer = new Lexer(
      { modes, defaultMode: 'selector' },
      { skipValidations, positionTracking: 'onlyOffset', recoveryEnabled: false },
    );
    this.performSelfAnalysis();
  }

  /** Parses the whole of a text by one rule. */
  read<Node>(rule: () => Node, source: string, syntax: SelectorSyntax, budget: Budget): Node {
    budget.spend(costOfReading(source));
    // A backslash at the very end stands for the replacement character.
    const text = source.endsWith('\\') ? source.replace(/\\.?/gs, (pair) => pair.padEnd(2, '\ufffd')) : source;
    this.reading = { text, syntax, budget, depth: 0 };
    try {
      const { tokens, errors, groups } = this.lexer.tokenize(text);
      if (errors[0]) this.reject(errors[0].offset);
      if (syntax === 'css' && groups.silentComments?.length) fail('Plain CSS has no "//" comments.');
      this.input = tokens;
      const node = rule.call(this);
      if (this.LA(1).tokenType !== EOF) this.reject(this.LA(1).startOffset);
      return node;
    } finally {
      this.input = [];
      this.reading = IDLE;
    }
  }

  readonly list = this.RULE('list', (): SelectorList => {
    const list: Complex[] = [];
    let previousStart = this.LA(1).startOffset;
    this.AT_LEAST_ONE(() => {
      const start = this.LA(1).startOffset;
      const lineBreak = /[\n\r]/.test(this.reading.text.slice(previousStart, start));
      list.push(this.SUBRULE(this.complex, { ARGS: [lineBreak] }));
      previousStart = start;
      // Sass skips stray commas: `a,, b,` is `a, b`.
      this.MANY(() => this.CONSUME(this.types.Comma));
    });
    return list;
  });

  private readonly complex = this.RULE('complex', (lineBreak: boolean): Complex => {
    const components: { compound: Compound; combinators: string }[] = [];
    let leading = '';
    this.AT_LEAST_ONE(() =>
      this.OR([
        { ALT: () => void components.push({ compound: this.SUBRULE(this.compound), combinators: '' }) },
        {
          ALT: () => {
            const { image } = this.CONSUME(this.types.Combinator);
            const last = components.at(-1);
            if (last) last.combinators += image;
            else leading += image;
          },
        },
      ]),
    );
    return { leading, components, lineBreak };
  });

  private readonly compound = this.RULE('compound', (): Compound => {
    const compound: Simple[] = [];
    this.AT_LEAST_ONE({
      GATE: () => compound.length === 0 || this.continuesCompound(),
      DEF: () => {
        const parts = this.OR(this.simples);
        this.ACTION(() => compound.push(this.checkedSimple(parts, compound)));
      },
    });
    return compound;
  });

  /** A whole text that is one compound selector, without even a space around it. */
  readonly soleCompound = this.RULE('soleCompound', (): Compound => {
    this.check(() => this.LA(1).startOffset === 0, this.LA(1));
    const compound = this.SUBRULE(this.compound);
    this.ACTION(() => endOf(this.LA(0)) < this.reading.text.length && this.reject(endOf(this.LA(0))));
    return compound;
  });

  /** These are not rules of their own, so that `:is(:is(…))` fits on the stack as deep as the limits allow. */
  private readonly simples: IOrAlt<SimpleParts>[] = [
    { ALT: () => namedOf(this.CONSUME(this.types.Named)) },
    { ALT: () => namedOf(this.CONSUME(this.types.Parent)) },
    { ALT: () => elementOf(this.CONSUME(this.types.Identifier)) },
    { ALT: () => elementOf(this.CONSUME(this.types.Element)) },
    { ALT: () => pseudoOf(this.CONSUME(this.types.Pseudo).image) },
    { ALT: () => rawPseudoOf(this.CONSUME(this.types.RawPseudo)) },
    { ALT: () => this.SUBRULE(this.attribute) },
    { ALT: () => this.SUBRULE(this.nthPseudo) },
    {
      ALT: () => {
        const { image } = this.CONSUME(this.types.OpenSelectorPseudo);
        this.ACTION(() => this.enterPseudo());
        const selector = this.SUBRULE(this.list);
        this.ACTION(() => this.leavePseudo());
        this.CONSUME(this.types.CloseParen);
        return { ...pseudoOf(image.slice(0, -1)), selector };
      },
    },
  ];

  private readonly nthPseudo = this.RULE('nthPseudo', (): SimpleParts => {
    const { image } = this.CONSUME(this.types.OpenNthPseudo);
    const formula = this.SUBRULE(this.formula);
    const selector = this.OPTION(() => {
      const of = this.CONSUME(this.types.Of);
      this.check(() => /\s/.test(this.reading.text.charAt(of.startOffset - 1)), of);
      this.ACTION(() => this.enterPseudo());
      const list = this.SUBRULE(this.list);
      this.ACTION(() => this.leavePseudo());
      return list;
    });
    this.CONSUME(this.types.CloseParen);
    return this.ACTION(() => ({
      ...pseudoOf(image.slice(0, -1)),
      argument: resolveEscapes(formula).toLowerCase(),
      selector,
    }));
  });

  /** `even`, `-3` or `2n + 1`, given back without its spaces. */
  private readonly formula = this.RULE('formula', (): string => {
    const { Parity, Sign, Digits } = this.types;
    return this.OR([
      { ALT: () => this.CONSUME(Parity).image },
      {
        ALT: () => {
          const sign = this.OPTION(() => this.CONSUME(Sign).image) ?? '';
          this.check(() => !sign || this.touches(), this.LA(1));
          const terms = this.OR2([
            { ALT: () => this.CONSUME(Digits).image + (this.OPTION2(() => this.SUBRULE(this.cycle)) ?? '') },
            { ALT: () => this.SUBRULE2(this.cycle) },
          ]);
          return sign + terms;
        },
      },
    ]);
  });

  /** The `n + 1` of `2n + 1`. */
  private readonly cycle = this.RULE('cycle', (): string => {
    const { N, Sign, Digits } = this.types;
    return this.CONSUME(N).image + (this.OPTION(() => this.CONSUME(Sign).image + this.CONSUME(Digits).image) ?? '');
  });

  private readonly attribute = this.RULE('attribute', (): SimpleParts => {
    const { OpenBracket, Identifier, Element, CloseBracket } = this.types;
    this.CONSUME(OpenBracket);
    const { sign, name, namespace } = this.OR([
      { ALT: () => elementOf(this.CONSUME(Identifier)) },
      { ALT: () => elementOf(this.CONSUME(Element)) },
    ]);
    this.check(() => sign !== '*', this.LA(0));
    const test = this.OPTION(() => this.SUBRULE(this.attributeTest));
    this.CONSUME(CloseBracket);
    return { sign: '[', name, namespace, test };
  });

  private readonly attributeTest = this.RULE('attributeTest', (): AttributeTest => {
    const { Operator, Quoted, Identifier } = this.types;
    const operator = this.CONSUME(Operator).image;
    const value = this.OR([
      { ALT: () => this.CONSUME(Quoted).image.slice(1, -1) },
      { ALT: () => this.CONSUME(Identifier).image },
    ]);
    const modifier = this.OPTION(() => {
      const letter = this.CONSUME2(Identifier);
      // Sass refuses `[a=b i ]`, for the space after the letter.
      this.check(() => /^[a-z]$/i.test(letter.image) && this.touches(), letter);
      return letter.image;
    });
    return this.ACTION(() => ({ operator, value: resolveEscapes(value), modifier }));
  });

  /** Whether no space or comment comes before the next token. */
  private touches(): boolean {
    return this.LA(1).startOffset === endOf(this.LA(0));
  }

  /** A type selector starts a new compound selector even without a space: `[a]b` is `[a] b`. */
  private continuesCompound(): boolean {
    const { tokenType, image } = this.LA(1);
    const isType = tokenType === this.types.Identifier || (tokenType === this.types.Element && image[0] !== '*');
    return this.touches() && !isType;
  }

  private checkedSimple(parts: SimpleParts, earlier: Compound): Simple {
    if (parts.sign === '&' && earlier.length > 0 && this.reading.syntax === 'sass') {
      this.refuse('"&" can only be at the start of a compound selector');
    }
    return createSimple(parts, this.reading.budget);
  }

  private enterPseudo(): void {
    const { limits } = this.reading.budget;
    if (++this.reading.depth > limits.nesting) throw limitError(limits, 'nesting');
  }

  /** A comma may end a whole list, but not the one in `:is(a,)`. */
  private leavePseudo(): void {
    this.reading.depth--;
    if (this.LA(0).tokenType === this.types.Comma) this.reject(this.LA(1).startOffset);
  }

  /** Rejects a token for a reason that the productions do not show. */
  private check(isValid: () => boolean, token: IToken): void {
    this.ACTION(() => isValid() || this.reject(token.startOffset));
  }

  /** The offset of the end of the input is NaN. */
  private reject(offset: number): never {
    const rest = this.reading.text.slice(offset);
    this.refuse(offset >= 0 ? `it cannot be read from "${abridge(rest)}" on` : 'it ends too soon');
  }

  private refuse(cause: string): never {
    fail(`"${abridge(this.reading.text)}" is not a valid selector: ${cause}.`);
  }
}

let parser: SelectorParser | undefined;

export function parseSelector(text: string, budget: Budget, syntax: SelectorSyntax = 'sass'): SelectorList {
  parser ??= new SelectorParser();
  return parser.read(parser.list, text, syntax, budget);
}

export function parseCompound(text: string, budget: Budget): Compound {
  parser ??= new SelectorParser();
  return parser.read(parser.soleCompound, text, 'sass', budget);
}
