// Takes the tokens of simple selectors apart.
import type { IToken } from 'chevrotain';
import { resolveEscapes } from '../escapes.ts';
import { identifierEnd } from '../patterns.ts';
import { blankEnd } from '../scanner.ts';
import { ANY_NAMESPACE, type SimpleParts } from './ast.ts';
import { readRawArgument } from './raw-argument.ts';

/** `.a`, `#a`, `%a`, or `&` with its suffix. */
export function namedOf({ image }: IToken): SimpleParts {
  const first = image[0];
  const sign = first === '.' || first === '#' || first === '%' ? first : '&';
  return { sign, name: resolveEscapes(image.slice(1)) };
}

/** `a` or `*`, perhaps after a namespace: `svg|a`. */
export function elementOf({ image }: IToken): SimpleParts {
  const [, prefix, name = image] = /^((?:\\.|[^\\|])*)\|(.*)/s.exec(image) ?? [];
  const namespace = prefix === '*' ? ANY_NAMESPACE : prefix && resolveEscapes(prefix);
  return name === '*' ? { sign: '*', name: '', namespace } : { sign: '', name: resolveEscapes(name), namespace };
}

/** `:hover` or `::marker`. */
export function pseudoOf(text: string): SimpleParts {
  const sign = text[1] === ':' ? '::' : ':';
  return { sign, name: resolveEscapes(text.slice(sign.length)) };
}

/** `:lang(en)` or `::part(a)`. Sass keeps the space at the end of a pseudo-element's argument. */
export function rawPseudoOf({ image }: IToken): SimpleParts {
  const parenthesis = identifierEnd(image, image[1] === ':' ? 2 : 1);
  const { sign, name } = pseudoOf(image.slice(0, parenthesis));
  const { text } = readRawArgument(image, blankEnd(image, parenthesis + 1));
  return { sign, name, argument: sign === ':' ? text.trimEnd() : text };
}
