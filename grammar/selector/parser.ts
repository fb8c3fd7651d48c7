import { EmbeddedActionsParser, EOF, type IOrAlt, type IToken, Lexer } from 'chevrotain';
import { abridge, fail } from '../../src/base/error.ts';
import { type Budget, type Limits, limitError } from '../../src/base/limits.ts';
import { resolveEscapes } from '../escapes.ts';
import { parserConfig } from '../parser-config.ts';
import { ANY_NAMESPACE, type Complex, type Compound, type SelectorList, type Simple } from './ast.ts';
import { createSelectorTokens } from './tokens.ts';

/** What reading a character costs at worst, when it becomes both a token and a node. */
const STEPS_PER_CHARACTER = 24;

const endOf = (token?: IToken) => (token ? token.startOffset + token.image.length : 0);

/** Reads a type or universal selector, or an attribute's name, from a token such as `svg|a`. */
function elementOf({ image }: IToken): Simple {
  const [, namespace, name = image] = /^((?:\\.|[^\\|])*)\|(.*)/s.exec(image) ?? [];
  const kind = name === '*' ? name : '';
  return {
    kind,
    name: kind ? '' : resolveEscapes(name),
    namespace: namespace === '*' ? ANY_NAMESPACE : namespace && resolveEscapes(namespace),
  };
}

export class SelectorParser extends EmbeddedActionsParser {
  private readonly lexer: Lexer;
  private text = '';
  private argumentName = '';

  constructor(
    { skipValidations } = { skipValidations: true },
    private readonly types = createSelectorTokens(),
  ) {
    super(
      Object.values(types),
      parserConfig(!skipValidations, () => this.reject(this.LA(1).startOffset)),
    );
    this.lexer = new Lexer(Object.values(types), {
      skipValidations,
      positionTracking: 'onlyOffset',
      recoveryEnabled: false,
    });
    this.performSelfAnalysis();
  }

  /** Parses the whole of a text by one rule. Errors blame the Sass argument of that name. */
  read<Node>(rule: () => Node, text: string, argumentName: string, budget: Budget): Node {
    budget.spend((text.length + 2) * STEPS_PER_CHARACTER);
    // A backslash at the very end stands for the replacement character.
    this.text = text.replace(/\\.?/gs, (pair) => pair.padEnd(2, '\ufffd'));
    this.argumentName = argumentName;
    try {
      const { tokens, errors } = this.lexer.tokenize(this.text);
      if (errors[0]) this.reject(errors[0].offset);
      if (rule === this.compound) this.rejectSpaceAround(tokens);
      return this.apply(rule, this.foldPseudos(tokens, budget.limits));
    } finally {
      this.input = [];
      this.text = '';
    }
  }

  private apply<Node>(rule: () => Node, tokens: IToken[]): Node {
    this.input = tokens;
    const node = rule.call(this);
    if (this.LA(1).tokenType !== EOF) this.reject(this.LA(1).startOffset);
    return node;
  }

  /** Parses each pseudo selector that holds a selector into one token, innermost first, to spare the stack. */
  private foldPseudos(tokens: IToken[], limits: Limits): IToken[] {
    const { Pseudo, OpenPseudo, ClosePseudo } = this.types;
    const folded: IToken[] = [];
    const opened: [IToken, number][] = [];
    for (const token of tokens) {
      if (token.tokenType === OpenPseudo) opened.push([token, folded.length]);
      if (opened.length > limits.nesting) throw limitError(limits, 'nesting');
      folded.push(token);
      const [open, index = 0] = (token.tokenType === ClosePseudo && opened.pop()) || [];
      if (!open) continue;
      const payload = this.apply(this.simple, folded.splice(index));
      const image = this.text.slice(open.startOffset, endOf(token));
      folded.push({ ...open, image, payload, tokenType: Pseudo, tokenTypeIdx: Pseudo.tokenTypeIdx ?? 0 });
    }
    if (opened.length) this.reject(Number.NaN);
    return folded;
  }

  /** The offset of the end of the input is NaN. */
  private reject(offset: number): never {
    const cause = offset >= 0 ? `it cannot be read from "${abridge(this.text.slice(offset))}" on` : 'it ends too soon';
    fail(`"${abridge(this.text)}" is not a valid selector: ${cause}.`, this.argumentName);
  }

  private rejectSpaceAround(tokens: IToken[]): void {
    if (tokens[0]?.startOffset) this.reject(0);
    const end = endOf(tokens.at(-1));
    if (end < this.text.length) this.reject(end);
  }

  /** Whether the next token belongs to the compound selector before it. In `[a]b`, `b` starts a new one. */
  private continuesCompound(): boolean {
    const next = this.LA(1);
    return next.startOffset === endOf(this.LA(0)) && (next.tokenType !== this.types.Element || next.image[0] === '*');
  }

  readonly list = this.RULE('list', (): SelectorList => {
    let lineStart = this.LA(1).startOffset;
    const list = [this.SUBRULE(this.complex)];
    this.MANY(() => {
      this.CONSUME(this.types.Comma);
      this.OPTION(() => {
        const start = this.LA(1).startOffset;
        const complex = this.SUBRULE2(this.complex);
        list.push(/[\n\r]/.test(this.text.slice(lineStart, start)) ? { ...complex, lineBreak: true } : complex);
        lineStart = start;
      });
    });
    // Stray commas are skipped, except for one before a parenthesis.
    this.ACTION(() => {
      const { tokenType, startOffset } = this.LA(1);
      if (this.LA(0).tokenType === this.types.Comma && tokenType !== EOF) this.reject(startOffset);
    });
    return list;
  });

  private readonly complex = this.RULE('complex', (): Complex => {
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
    return { leading, components };
  });

  readonly compound = this.RULE('compound', (): Compound => {
    const compound = [this.SUBRULE(this.simple)];
    this.MANY({
      GATE: this.continuesCompound,
      DEF: () => {
        const { tokenType, startOffset } = this.LA(1);
        if (tokenType === this.types.Parent) this.reject(startOffset);
        compound.push(this.SUBRULE2(this.simple));
      },
    });
    return compound;
  });

  private readonly simples: IOrAlt<Simple>[] = [
    { ALT: () => elementOf(this.CONSUME(this.types.Element)) },
    {
      ALT: () => {
        const { image } = this.CONSUME(this.types.Named);
        return { kind: image[0] === '.' ? '.' : image[0] === '#' ? '#' : '%', name: resolveEscapes(image.slice(1)) };
      },
    },
    { ALT: () => ({ kind: '&', name: resolveEscapes(this.CONSUME(this.types.Parent).image.slice(1)) }) },
    { ALT: () => this.SUBRULE(this.attribute) },
    { ALT: (): Simple => this.CONSUME(this.types.Pseudo).payload },
    {
      ALT: () => {
        const head: Simple = this.CONSUME(this.types.OpenPseudo).payload;
        const selector = this.SUBRULE(this.list);
        this.CONSUME(this.types.ClosePseudo);
        return { ...head, selector };
      },
    },
  ];

  private readonly simple = this.RULE('simple', (): Simple => this.OR(this.simples));

  private readonly attribute = this.RULE('attribute', (): Simple => {
    const { Element, OpenBracket, CloseBracket, Operator, Quoted } = this.types;
    /** An element token may hold a star and a namespace, which not every part of an attribute allows. */
    const checked = (token: IToken, pattern: RegExp) => {
      this.ACTION(() => pattern.test(token.image.replace(/\\./gs, '__')) || this.reject(token.startOffset));
      return token;
    };
    this.CONSUME(OpenBracket);
    const name = elementOf(checked(this.CONSUME(Element), /[^*]$/));
    const test = this.OPTION(() => ({
      operator: this.CONSUME(Operator).image,
      argument: this.OR([
        { ALT: () => resolveEscapes(this.CONSUME(Quoted).image.slice(1, -1)) },
        { ALT: () => resolveEscapes(checked(this.CONSUME2(Element), /^[^*|]+$/).image) },
      ]),
      modifier: this.OPTION2(() => checked(this.CONSUME3(Element), /^[a-z]$/i).image),
    }));
    // Sass allows no space after a modifier.
    this.ACTION(() => test?.modifier && !this.continuesCompound() && this.reject(this.LA(1).startOffset));
    this.CONSUME(CloseBracket);
    return { ...name, ...test, kind: '[' };
  });
}

let parser: SelectorParser | undefined;

export function parseSelector(text: string, argumentName: string, budget: Budget): SelectorList {
  parser ??= new SelectorParser();
  return parser.read(parser.list, text, argumentName, budget);
}

/** Parses one compound selector, which may have no white space around it. */
export function parseCompound(text: string, argumentName: string, budget: Budget): Compound {
  parser ??= new SelectorParser();
  return parser.read(parser.compound, text, argumentName, budget);
}
