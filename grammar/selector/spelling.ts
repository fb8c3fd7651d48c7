// The one way in which Sass spells each simple selector: `.\61` is `.a`, and `[a="b"]` is `[a=b]`.
import { ANY_NAMESPACE, type AttributeTest, type SimpleParts } from './ast.ts';

// Each has two alternatives: what is escaped by its code (control and private-use characters), and what as itself.
const ESCAPED_IN_NAME =
  /([^ -~\x80-\u{10ffff}]|[\ue000-\uf8ff\u{f0000}-\u{10ffff}]|(?<=^-?)\d|^-$)|[^\w\x80-\u{10ffff}-]/gu;
const ESCAPED_IN_STRING = /([^\t -~\x80-\u{10ffff}]|[\ue000-\uf8ff\u{f0000}-\u{10ffff}])|["\\]/gu;

const codeOf = (character: string) => character.codePointAt(0)?.toString(16);

function spellName(name: string): string {
  if (/^[a-z][\w-]*$/i.test(name)) return name;
  return name.replace(ESCAPED_IN_NAME, (character, coded) => (coded ? `\\${codeOf(coded)} ` : `\\${character}`));
}

function spellString(value: string, isCompressed: boolean): string {
  const quote = value.includes('"') && !value.includes("'") ? "'" : '"';
  const text = value.replace(ESCAPED_IN_STRING, (character, coded, offset) => {
    if (!coded) return character === '"' && quote === "'" ? character : `\\${character}`;
    if (isCompressed && coded > '\x7f') return coded;
    const needsSpace = /[\da-f \t]/i.test(value.charAt(offset + coded.length));
    return `\\${codeOf(coded)}${needsSpace ? ' ' : ''}`;
  });
  return quote + text + quote;
}

/** A value loses its quotes if it is an identifier, except one with `--`, which old browsers misread. */
function spellTest({ operator, value, modifier }: AttributeTest, isCompressed: boolean): string {
  const isBare = value !== '' && !value.startsWith('--') && spellName(value) === value;
  const space = isBare || !isCompressed ? ' ' : '';
  return operator + (isBare ? value : spellString(value, isCompressed)) + (modifier ? space + modifier : '');
}

/** The CSS of a simple selector. If it holds a selector, the CSS up to there: `:nth-child(2n of `. */
export function spell({ sign, name, namespace, test, argument, selector }: SimpleParts, isCompressed = false): string {
  const prefix = namespace === undefined ? '' : `${namespace === ANY_NAMESPACE ? '*' : spellName(namespace)}|`;
  if (sign === '[') return `[${prefix}${spellName(name)}${test ? spellTest(test, isCompressed) : ''}]`;
  const head = prefix + sign + spellName(name);
  if (selector) return argument ? `${head}(${argument} of ` : `${head}(`;
  return argument === undefined ? head : `${head}(${argument})`;
}
