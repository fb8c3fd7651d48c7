// Expressions over the whole grammar and registry. Most arguments have the type that their name suggests.
import fc from 'fast-check';
import { createEvaluator } from 'sassscript';
import { selectorCall } from '../selector/arbitraries.js';

const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const words = (text) => fc.constantFrom(...text.trim().split(/\s+/));
const phrases = (text) => fc.constantFrom(...text.split(/\s*\|\s*/));
const some = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength });
const text = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));
const joined = (item, separator, min, max) => some(item, min, max).map((items) => items.join(separator));
const maybe = (arbitrary) => weighted([2, fc.constant('')], [1, arbitrary]);
const between = (min, max, step = 1) =>
  fc.integer({ min: Math.round(min / step), max: Math.round(max / step) }).map((n) => +(n * step).toFixed(3));

/** Variables that both sides are given. */
export const SHEET = '$n: 3; $px: 2.5px; $c: #369; $s: "a b"; $l: (1, 2 3); $m: (a: 1, b: (c: 2)); $no: null;';

const digits = weighted(
  [6, between(0, 12)],
  [4, between(-100, 400, 0.125)],
  [1, words('0 -0 1 -1 .5 0.1 +2 1e2 1.5e-3 1E21 0.000000000001 1.00000000001 255 360 100 0.333333333333333')],
);
const unit = weighted(
  [5, fc.constant('')],
  [4, words('px px % em')],
  [2, words('in cm mm q pt pc deg rad turn grad s ms Hz kHz dpi dppx dpcm rem vw PX foo')],
);
const oddNumber = phrases(
  'calc(infinity) | calc(-infinity) | calc(NaN) | calc(infinity * 1px) | (1px * 2em) | math.div(3, 1s) | math.$pi | $n | $px',
);
const number = weighted([12, text`${digits}${unit}`], [1, oddNumber]);
const percent = weighted([8, text`${between(0, 100, 0.5)}%`], [2, text`${between(-100, 120, 10)}%`], [1, number]);
const fraction = weighted([8, between(0, 1, 0.05)], [1, percent]);
const angle = weighted([8, text`${between(-360, 400, 2.5)}${maybe(words('deg deg grad'))}`], [1, number]);
const index = weighted([10, between(-4, 5)], [1, number]);

const word = words(
  String.raw`a b c a-b a_b -a --a auto none é 😀 e1 pi E infinity NaN to \61 b a\.b \31 a a\9 and or not true false null #abcde #x`,
);
const stringPiece = fc.constantFrom(
  'a',
  'b c',
  ' ',
  'é',
  '😀',
  "\\'",
  '\\"',
  '\\\\',
  '\\a ',
  '\\9',
  '\\41',
  '\\e000',
  '\\0',
  '#',
  '/*',
  ',',
  'Z',
  '\\\n',
);
const quoted = fc.tuple(words(`" " '`), joined(stringPiece, '', 0, 3)).map(([quote, body]) => quote + body + quote);
const string = weighted([4, quoted], [3, words('a b abc "a,b,c" "" "," $s')], [1, word]);

const SPACES =
  'rgb hsl hwb lab lch oklab oklch srgb srgb-linear display-p3 display-p3-linear a98-rgb prophoto-rgb rec2020 xyz xyz-d50 xyz-d65';
const space = weighted([6, words(SPACES)], [4, words('rgb hsl hwb oklch lch')], [1, words('HSL "lab" cmyk null')]);
const cssNumber = phrases('var(--a) | calc(1px + 1%) | env(a) | attr(a) | min(1%, 1px) | if(css(): 1)');
const channel = (value) => weighted([30, value], [3, fc.constant('none')], [1, cssNumber], [1, number]);
const alpha = maybe(text`${words('/ /')}${maybe(fc.constant(' '))}${channel(fraction)}`);
const byte = weighted([5, between(0, 255)], [1, between(-20, 300, 0.5)], [1, percent]);
const axis = (max) => between(-max, max, max / 40);
const hex = text`#${fc.constantFrom(3, 4, 6, 6, 6, 8).chain((length) => joined(words('0 1 3 6 8 9 a c E f'), '', length, length))}`;
const legacyColor = weighted(
  [5, hex],
  [2, words('red blue teal gold Tomato gray white black transparent cyan $c')],
  [2, text`${words('rgb rgba')}(${byte}, ${byte}, ${channel(byte)}${maybe(text`, ${channel(fraction)}`)})`],
  [2, text`${words('hsl hsla')}(${angle}, ${percent}, ${channel(percent)}${maybe(text`, ${fraction}`)})`],
  [1, text`rgb(${channel(byte)} ${channel(byte)} ${channel(byte)}${alpha})`],
  [2, text`${words('hsl hwb')}(${channel(angle)} ${channel(percent)} ${channel(percent)}${alpha})`],
);
const unitChannel = channel(between(-0.2, 1.2, 0.05));
const modernColor = fc.oneof(
  text`lab(${channel(percent)} ${channel(axis(120))} ${channel(axis(120))}${alpha})`,
  text`oklab(${channel(percent)} ${channel(axis(0.4))} ${channel(axis(0.4))}${alpha})`,
  text`lch(${channel(percent)} ${channel(between(0, 150))} ${channel(angle)}${alpha})`,
  text`oklch(${channel(fraction)} ${channel(between(0, 0.4, 0.01))} ${channel(angle)}${alpha})`,
  text`color(${words(SPACES.slice(SPACES.indexOf('srgb')))} ${unitChannel} ${unitChannel} ${unitChannel}${alpha})`,
);
const channelName = words('red green blue hue saturation lightness whiteness blackness alpha alpha chroma a b x');

const rawPiece = fc.constantFrom(
  'a',
  ' ',
  '  ',
  '1+1',
  '(b)',
  '[c]',
  '"d"',
  '#{1 + 1}',
  '/* e */',
  '\\41 ',
  '$n',
  ',',
  '!',
  '\n',
  'url( f )',
  ':',
);
const urlPiece = fc.constantFrom(
  'a',
  '//b',
  '.png',
  '#{$n}',
  '#c',
  '?d=1',
  '\\41 ',
  '\\(',
  ' ',
  '$n',
  '"e"',
  '%20',
  '*',
);
const passedThrough = fc.oneof(
  text`${words('element expression type -x-calc -x-element -x-expression progid:a.B Element')}(${joined(rawPiece, '', 0, 4)})`,
  text`${words('url url URL -x-url')}(${joined(urlPiece, '', 0, 4)})`,
  phrases(
    '!important | ! IMPORTANT | U+26 | u+0-7F | U+4?? | % | var(--a,) | var(--a, 1px) | alpha(opacity=20) | rgb(from red r g b / 50%)',
  ),
);

const gap = weighted([6, fc.constant(' ')], [3, fc.constant('')], [1, fc.constantFrom('  ', '\n', '/**/')]);
const operator = weighted([5, words('+ + - - / / == !=')], [1, words('* % < <= > >=')]);

const plainNumber = weighted([3, digits], [2, text`${digits}px`], [1, number]);
const arithmetic = text`${plainNumber}${joined(text`${gap}${words('+ - * / / % < >= ==')}${gap}${plainNumber}`, '', 1, 3)}`;

/** These differ from run to run, are ours alone, or list a module's functions in an order that no spec gives. */
const UNCOMPARABLE = /random|unique-id|^extra\.|module-functions/;

const CALCULATION = /^\w[\w-]*\(\[?[a-z]/;

const descriptions = createEvaluator()
  .functions()
  .filter(({ name }) => !UNCOMPARABLE.test(name));
const signatures = descriptions.flatMap((entry) => entry.signatures);
const calculationNames = signatures
  .filter((signature) => CALCULATION.test(signature))
  .map((signature) => signature.split('(')[0]);
const functionName = fc.constantFrom(...descriptions.map(({ name }) => `"${name.split('.').at(-1)}"`));

/** Makes what `build` gives at a depth, where deeper means simpler. */
function expressionsAt(depth) {
  const leaf = weighted(
    [5, number],
    [2, word],
    [2, quoted],
    [1, legacyColor],
    [1, words('$l $m $no () []')],
    [1, passedThrough],
  );
  const term = weighted([8, number], [2, words('var(--a) a pi e -infinity #{a} #{1px+2}')]);
  if (depth === 0)
    return {
      any: leaf,
      term,
      color: weighted([3, legacyColor], [1, modernColor]),
      list: words('$l a ()'),
      map: words('$m ()'),
      number,
    };
  const inner = expressionsAt(depth - 1);
  const item = weighted([3, words('a b c 1 2 1px "a" null')], [1, inner.any]);
  const list = fc.oneof(
    text`(${joined(item, ' ', 1, 3)})`,
    text`(${joined(item, ', ', 1, 3)}${maybe(fc.constant(','))})`,
    text`[${fc.constantFrom(' ', ', ', '/').chain((separator) => joined(item, separator, 0, 3))}]`,
    text`list.slash(${item}, ${item})`,
    inner.list,
  );
  const key = words('a b c a b "a" 1 1in 96px red #f00 null');
  const map = weighted([4, text`(${joined(text`${key}: ${fc.oneof(item, inner.map)}`, ', ', 1, 3)})`], [1, inner.map]);
  const sum = weighted(
    [3, inner.term],
    [4, text`${inner.term} ${words('+ - * /')} ${inner.term}`],
    [1, text`(${inner.term}${gap}${words('+ - * /')}${gap}${inner.term})`],
    [1, text`${inner.term} ${inner.term}`],
  );
  const calculation = weighted(
    [3, text`calc(${sum})`],
    [5, text`${fc.constantFrom(...calculationNames)}(${joined(weighted([2, number], [1, sum]), ', ', 1, 3)})`],
    [1, text`round(${words('up down nearest to-zero var(--a)')}, ${number}, ${number})`],
  );
  const method = text`${space}${maybe(text` ${words('shorter longer increasing decreasing')} hue`)}`;
  const channelKeywords = joined(
    text`$${channelName}: ${weighted([3, percent], [2, fraction], [1, number], [1, fc.constant('none')])}`,
    ', ',
    1,
    2,
  );
  const byName = [
    [/^color\d?$/, inner.color],
    [/^(?:amount|weight|saturation|lightness|whiteness|blackness)$/, fc.oneof(percent, percent, fraction)],
    [/^(?:red|green|blue)$/, byte],
    [/^alpha$/, fraction],
    [/^(?:hue|degrees)$/, angle],
    [/^space$/, space],
    [/^method$/, fc.oneof(method, words('clip local-minde'))],
    [/^channel$/, text`"${channelName}"`],
    [/^(?:channels|description)$/, text`${joined(channel(percent), ' ', 2, 4)}${alpha}`],
    [/^kwargs$/, text`${channelKeywords}${maybe(text`, $space: ${space}`)}`],
    [/^(?:n|index|start-at|end-at|limit)$/, index],
    [/^(?:number\d?s?|min|max|base|exponent|x|y)$/, inner.number],
    [/^(?:string|insert|substring|feature)$/, string],
    [/^separator$/, words('auto space comma slash "," ""')],
    [/^(?:list\d?s?)$/, list],
    [/^map\d?$/, map],
    [/^(?:keys?|args)$/, fc.oneof(key, key, map)],
    [/^name$/, fc.oneof(functionName, words('n pi apply'))],
    [/^module$/, words('math color meta list')],
    [/^function$/, fc.oneof(text`meta.get-function(${functionName})`, functionName)],
    [/^calc$/, calculation],
    [/^(?:selectors?\d?|super|sub|extend..|original|replacement)$/, phrases('"a" | ".b c" | (a, b c) | "&-d"')],
  ];
  const argument = (parameter) => {
    const [, name, suffix] = /^\$([\w-]+)(.*)/.exec(parameter);
    const value = weighted([14, byName.find(([pattern]) => pattern.test(name))?.[1] ?? item], [1, inner.any]);
    if (suffix === '...') return name === 'kwargs' ? value : joined(value, ', ', 0, 3);
    const given = weighted([30, value], [2, text`${fc.constant(`$${name}: `)}${value}`], [1, text`${list}...`]);
    return suffix ? fc.oneof(fc.constant(''), given) : given;
  };
  const callsOf = (test) =>
    fc.oneof(
      ...signatures
        .filter((signature) => !CALCULATION.test(signature) && test.test(signature))
        .map((signature) => {
          const [name, parameters] = signature.split(/[()]/);
          return fc
            .tuple(...(parameters ? parameters.split(', ') : []).map(argument))
            .map((args) => `${name}(${args.filter((given) => given !== '').join(', ')})`);
        }),
    );
  const colorCall = callsOf(
    /mix|adjust|scale|change|to-space|to-gamut|invert|complement|grayscale|lighten|darken|saturate|opacify|fade/,
  );
  const condition = fc.oneof(
    text`sass(${item})`,
    phrases('media(print) | var(--a) | #{b} | (a() or sass(false)) | style(--a: 1)'),
  );
  const conditions = fc.oneof(
    condition,
    fc.constant('else'),
    text`not ${condition}`,
    text`${condition} ${phrases('and | or | var(--c)')} ${condition}`,
  );
  const chain = text`${inner.any}${joined(text`${gap}${operator}${gap}${inner.any}`, '', 1, 3)}`;
  const any = weighted(
    [3, leaf],
    [4, chain],
    [2, arithmetic],
    [2, text`(${chain})`],
    [2, text`${inner.any}${fc.constantFrom(' ', ' ', ', ', ' and ', ' or ')}${inner.any}`],
    [1, text`${fc.constantFrom('-', '+', '/', '- ', 'not ')}${inner.any}`],
    [
      2,
      text`${words('a -b "a #{1} 1 #a #{a}')}`.chain(
        (head) =>
          text`${fc.constant(head)}#{${inner.any}}${maybe(words('b -1 px (1)'))}${fc.constant(head === '"a' ? '"' : '')}`,
      ),
    ],
    [1, text`${words('f F_g --h')}(${joined(inner.any, ', ', 0, 2)})`],
    [2, text`meta.inspect(${fc.oneof(list, map, inner.any)})`],
    [1, list],
    [4, calculation],
    [9, callsOf(/./)],
    [3, text`meta.inspect(${callsOf(/^(?:list|map|meta|string)\./)})`],
    [5, colorCall],
    [1, modernColor],
    [1, text`if(${joined(text`${conditions}: ${item}`, '; ', 1, 3)})`],
  );
  return {
    any,
    term: weighted([5, term], [2, text`(${sum})`], [1, calculation]),
    color: weighted([5, inner.color], [1, colorCall]),
    number: weighted([8, number], [1, arithmetic]),
    list,
    map,
  };
}

export const wellFormed = weighted([10, expressionsAt(1).any], [8, expressionsAt(2).any], [1, selectorCall]);

const stray = fc.constantFrom('', '', '', ' ', ...'()[],.:"\'\\-+/*%$#!=e1');

/** One character taken out, put in or replaced. */
export const mutated = (arbitrary, character = stray) =>
  fc.tuple(arbitrary, fc.nat(), fc.nat(1), character).map(([source, position, removed, added]) => {
    const characters = [...source];
    characters.splice(position % (characters.length + 1), removed, added);
    return characters.join('');
  });

export const expression = weighted([4, wellFormed], [1, mutated(wellFormed)]);
