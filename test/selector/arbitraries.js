import fc from 'fast-check';

// The vocabulary is small so that two selectors often share parts, which is when the algorithms have work to do.

const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const words = (text) => fc.constantFrom(...text.split(' '));
const some = (item, maxLength, minLength = 1) => fc.array(item, { minLength, maxLength });
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.flat().join(''));
const none = fc.constant('');

const element = weighted([8, words('a a b *')], [1, words('n|a *|a |a n|* *|* |* m|b')]);

const unusual = fc.constantFrom(
  ...String.raw`.\61 .\31x .a\.b .-a .--a .\- #\e000 .é .a\:b :BEFORE ::AFTER :a() :b(url(c))`.split(' '),
  '[ a = "b c" i]',
  "[a='b']",
  '[n|a^="1"]',
  '[*|a|=--b]',
  `[a="'\\""]`,
  ':lang( en  "x" )',
  '::part( a )',
  ':a([b] {c;} /* d */)',
  ':nth-child( 2N + 1 )',
  ':nth-last-child(EVEN)',
  ':nth-child(-n/**/- 3)',
  ':nth-of-type(2n + 1)',
);

const plain = weighted(
  [20, words('.c .d .e .c .d .f')],
  [3, words('#i #j')],
  [4, words(':hover :focus [a] [a=b] %p')],
  [2, words('::before :before ::after :root :host :scope')],
  [1, unusual],
);

const opening = weighted(
  [8, words(':is( :not( :where( :has(')],
  [3, words(':matches( :any( :-moz-any( :-x-is( :-x-not( :current( :host( :host-context( ::slotted(')],
  [1, fc.constantFrom(':nth-child(2n of ', ':nth-child(odd of ', ':nth-last-child(2n of ')],
);

const combinator = fc.constantFrom(' ', ' ', ' ', ' > ', ' + ', ' ~ ', '>');
const bogusCombinator = fc.constantFrom(' > ', ' + ', ' ~ ');

/** Selectors whose pseudo-classes nest `depth` deep. `start` is what a compound may begin with. */
function selectors(depth, start = element) {
  const simple = depth
    ? weighted([4, plain], [1, joined(opening, selectors(depth - 1, start).short, fc.constant(')'))])
    : plain;
  const compound = weighted([3, simple], [2, joined(some(simple, 3))], [2, joined(start, some(simple, 2, 0))]);
  const rarely = weighted([50, none], [1, bogusCombinator]);
  const complex = (length) =>
    joined(rarely, compound, some(joined(combinator, weighted([3, none], [1, rarely]), compound), length, 0), rarely);
  const comma = weighted([12, fc.constant(', ')], [1, fc.constant(',\n')]);
  const list = (item) => weighted([2, item], [1, joined(item, some(joined(comma, item), 2))]);
  return {
    simple,
    compound,
    compounds: list(compound),
    short: list(weighted([2, compound], [1, complex(1)])),
    long: list(complex(3)),
  };
}

const flat = selectors(0);
const deep = selectors(2);
const nested = selectors(2, weighted([1, element], [4, words('& & & &-x')]));

/** Now and then inserts, deletes or swaps a character. */
function slightlyBroken(selector, weight = 30) {
  const stray = fc.constantFrom('', '', ...' \n,>+~*|&.#%:()[]="\'\\/-1na;', '/**/', '//');
  const broken = fc
    .tuple(selector, fc.nat(1000), fc.nat(1), stray)
    .map(([text, position, removed, added]) =>
      [...text].toSpliced(position % (text.length + 1), removed, added).join(''),
    );
  return weighted([weight, selector], [1, broken]);
}

const quote = (text) => `"${text.replace(/["\\]|#(?={)/g, '\\$&').replaceAll('\n', '\\a ')}"`;

function call(name, ...parameters) {
  return fc.tuple(...parameters).map((texts) => `selector.${name}(${texts.flat().map(quote).join(', ')})`);
}

const any = slightlyBroken(weighted([2, flat.long], [1, flat.short], [2, deep.short], [1, deep.long]));
const short = slightlyBroken(weighted([2, flat.short], [1, deep.short]));
const target = slightlyBroken(weighted([6, words('.c .d .e a')], [2, deep.simple], [2, flat.compounds]));
const odd = slightlyBroken(weighted([1, deep.short], [2, joined(some(unusual, 2))]), 1);

/** A selector that is sure to have a pseudo-class with a selector in it. */
const wrapped = joined(some(flat.compound, 1, 0), opening, short, fc.constant(')'), some(deep.simple, 2, 0));

/** A selector and one that differs from it in a single place, since unrelated ones rarely cover each other. */
const related = fc
  .tuple(
    fc.oneof(any, wrapped),
    fc.nat(1000),
    fc.oneof(words('.c .d #i ::before'), joined(combinator, flat.compound)),
    fc.boolean(),
  )
  .map(([text, position, added, swapped]) => {
    const ends = [...text.matchAll(/(?<=\w)(?=[ ,.:)]|$)/g)];
    const index = ends[position % ends.length]?.index ?? text.length;
    const pair = [text, text.slice(0, index) + added + text.slice(index)];
    return swapped ? pair.reverse() : pair;
  });

/** SassScript source for a call of a selector function, such as `selector.extend("a b", "b", ".c")`. */
export const selectorCall = weighted(
  [4, call('extend', any, target, short)],
  [3, call('replace', any, target, short)],
  [2, call('extend', wrapped, target, fc.oneof(short, wrapped))],
  [1, call('replace', wrapped, target, fc.oneof(short, wrapped))],
  [3, call('unify', any, any)],
  [1, call('unify', related)],
  [1, call('is-superselector', short, any)],
  [2, call('is-superselector', related)],
  [2, call('nest', short, some(slightlyBroken(nested.short), 2, 0))],
  [1, call('append', some(short, 3))],
  [2, call('parse', odd)],
  [1, call('simple-selectors', slightlyBroken(deep.compound, 3))],
);

const TARGETS = words('.c .c .d .d .e .f a %p %-q #i :hover');
const ordinary = weighted([6, TARGETS], [2, joined(TARGETS, words('.c .d .e :hover ::before'))]);
const ordinaryComplex = weighted([2, ordinary], [1, joined(ordinary, combinator, ordinary)]);
const inPseudo = joined(some(ordinary, 1, 0), words(':not( :is( :has( :where('), ordinaryComplex, fc.constant(')'));
const ruleSelector = weighted(
  [10, ordinaryComplex],
  [3, joined(ordinaryComplex, fc.constantFrom(', ', ',\n'), ordinaryComplex)],
  [2, inPseudo],
  [2, fc.oneof(flat.short, deep.short).filter((text) => !text.includes('{'))],
);

const extend = fc
  .tuple(
    weighted([12, TARGETS], [1, joined(TARGETS, fc.constant(', '), TARGETS)], [1, words(':not(.c) :is(.c)')]),
    weighted([12, fc.constant(' !optional')], [1, none]),
  )
  .map(([target, flag]) => `@extend ${target}${flag};`);

const block = (head, body) => joined(head, fc.constant(' { '), body, fc.constant(' }\n'));
const declarations = joined(fc.constant('x: y; '), some(extend, 1, 0), weighted([6, none], [1, extend]));
const innerSelector = weighted([2, ordinary], [1, fc.constantFrom('&', '&.c', '& + &', '> .d', '.e &', ':not(&)')]);
const styleRule = block(
  ruleSelector,
  joined(declarations, weighted([5, none], [1, block(innerSelector, declarations)])),
);
const statement = weighted([20, styleRule], [1, block(fc.constantFrom('@media print', '@media screen'), styleRule)]);

/** A sheet of a few rules that extend each other. */
export const extendingSheet = joined(some(statement, 5, 2));

/** The texts of the files `m0` to `m3`. Each may use those before it, and the last is the root. */
export const extendingModules = fc.tuple(
  ...[[], ['m0'], ['m0', 'm1'], ['m0', 'm1', 'm2']].map((names) =>
    joined(
      fc
        .shuffledSubarray(names, { minLength: Math.max(0, names.length - 1) })
        .map((used) => used.map((name) => `@use "${name}";\n`)),
      some(statement, 2, 0),
    ),
  ),
);
