import type { Complex, Compound, SelectorList, Simple } from '../../grammar/selector/ast.ts';
import { COST } from '../base/costs.ts';
import { abridge, fail } from '../base/error.ts';
import { isOmitted } from './bogus.ts';
import type { SelectorContext } from './context.ts';
import { soleCompound } from './shape.ts';

/** Writes selectors as they appear in values and messages. Style rules have a subclass. */
export class SelectorWriter {
  private size = 0;

  constructor(protected readonly context: SelectorContext) {}

  list(list: SelectorList): string {
    let text = '';
    for (const complex of list) text += (text && this.commaBefore(complex)) + this.complex(complex);
    return text;
  }

  complex(complex: Complex): string {
    const compound = soleCompound(complex);
    return compound ? this.compound(compound) : this.words(complex).join(' ');
  }

  /** The compound selectors and the combinators, each on its own: `a`, `>` and `b.c`. */
  words({ leading, components }: Complex): string[] {
    const words = [...this.counted(leading)];
    for (const { compound, combinators } of components) {
      words.push(this.compound(compound));
      for (const combinator of combinators) words.push(this.counted(combinator));
    }
    return words;
  }

  compound(compound: Compound): string {
    let text = '';
    for (const simple of compound) text += this.simple(simple);
    return text || '*';
  }

  simple(simple: Simple): string {
    const { name, text, selector } = simple;
    if (!selector) return this.counted(text);
    // `:not(%a)` rules nothing out, so Sass does not write it.
    if (name === 'not' && selector.every((complex) => isOmitted(complex, this.context))) return '';
    return `${this.counted(text)}${this.list(selector)})`;
  }

  protected commaBefore({ lineBreak }: Complex): string {
    return lineBreak ? ',\n' : ', ';
  }

  /** Selectors share their parts, so their text can be far larger than they are. */
  private counted(text: string): string {
    this.size += text.length;
    this.context.checkSize(this.size);
    this.context.spend(COST.lookup + text.length * COST.scannedCharacter);
    return text;
  }
}

/** Throws an error about one selector. */
export function refuse(complex: Complex, complaint: string, context: SelectorContext): never {
  fail(`"${abridge(new SelectorWriter(context).complex(complex))}" ${complaint}.`);
}
