// Inputs that would take too much stack, time or memory, each with the limit that must stop it.
const nest = (open, core, close, depth) => open.repeat(depth) + core + close.repeat(depth);
const times = (count, make, separator = '') => Array.from({ length: count }, (_, index) => make(index)).join(separator);
const doubled = (start, step) => `$x: ${start}; @for $i from 1 through 200 { $x: ${step}; }`;
const forever = (setup, body) => `${setup} @while true { ${body} }`;

const DEEP = 50_000;
const BIG_TEXT = '$big: "ab"; @for $i from 1 through 19 { $big: $big + $big; }';
const BIG_LIST = '$big: 1.5 2; @for $i from 1 through 17 { $big: join($big, $big); }';

export const EXPRESSIONS = {
  'long source': ['sourceLength', '1 '.repeat(600_000)],
  parentheses: ['nesting', nest('(', '1', ')', DEEP)],
  'unclosed parentheses': ['nesting', '('.repeat(1_000_000)],
  brackets: ['nesting', nest('[', '1', ']', DEEP)],
  calls: ['nesting', nest('f(', '1', ')', DEEP)],
  calculations: ['nesting', nest('calc(', '1', ')', DEEP)],
  maps: ['nesting', nest('(a:', '1', ')', DEEP)],
  signs: ['nesting', `${'- '.repeat(DEEP)}1`],
  nots: ['nesting', `${'not '.repeat(DEEP)}1`],
  interpolation: ['nesting', nest('#{', '1', '}', DEEP)],
  strings: ['nesting', nest('"#{', '1', '}"', DEEP)],
  urls: ['nesting', nest('url(#{', '1', '})', DEEP)],
  'special functions': ['nesting', `element(${nest('(', '', ')', DEEP)})`],
  'lazy ifs': ['nesting', nest('if(', 'a', ', 1, 2)', DEEP)],
  conditions: ['nesting', `if(${nest('(', 'a()', ')', DEEP)}: 1)`],
  selectors: ['nesting', `selector.parse("${nest(':is(', 'a', ')', DEEP)}")`],
  'a path of keys': ['nesting', `map.set((), ${times(DEEP, () => 'a', ',')})`],
  'selector products': ['size|steps', `selector.nest(${times(30, () => '"a, b, c, d"', ',')})`],
  'doubling backslashes': ['size|steps', nest('inspect(quote(', '"\\\\"', '))', 100)],
  'huge numbers': ['size', '1e308 '.repeat(100_000)],
  'many splits': [
    'steps|size',
    `f(${times(300, () => `string.split(${nest('inspect(quote(', '"\\\\"', '))', 19)}, "")`, ',')})`,
  ],
  'colliding keys': ['steps', `(${times(40_000, (i) => `hsl(${i / 200},0%,0%):1`, ',')})`],
  'a product of units': ['steps', times(200_000, () => '1px', '*')],
};

export const SHEETS = {
  'long source': ['sheetLength', ' '.repeat(2 ** 23 + 1)],
  blocks: ['nesting', nest('@if true {', '', '}', DEEP)],
  'style rules': ['nesting', nest('a {', '', '}', DEEP)],
  'an endless loop': ['steps', '@while true {}'],
  'a long loop': ['steps', '@for $i from 1 through 1e15 {}'],
  'a recursive function': ['callDepth', '@function f() { @return f(); } $x: f();'],
  'a recursive default': ['callDepth', '@function f($a: f()) { @return 1; } $x: f();'],
  'a recursive mixin': ['callDepth', '@mixin m { @include m; } @include m;'],
  'recursion through call()': ['callDepth', '@function f() { @return call(get-function(f)); } $x: f();'],
  'deep expressions in deep calls': [
    'callDepth',
    `@function f() { @return ${nest('[- ', 'f()', ']', 120)}; } $x: f();`,
  ],
  'branching recursion': ['steps', '@function f($n) { @return if($n == 0, 1, f($n - 1) + f($n - 1)); } $x: f(60);'],
  'a doubling string': ['size', doubled('"ab"', '$x + $x')],
  'doubling interpolation': ['size', doubled('ab', '#{$x}#{$x}')],
  'a doubling list': ['size|steps', doubled('1 2', 'join($x, $x)')],
  'a doubling tree': ['size', doubled('1', '($x, $x)')],
  'a doubling map': ['size', doubled('1', '(a: $x, b: $x)')],
  'a doubling calculation': ['size', doubled('calc(1% + 1px)', 'calc($x * $x)')],
  'doubling units': ['size|steps', doubled('1px', '$x * $x')],
  'doubling plain CSS': ['size|steps', doubled('a', 'f($x, $x)')],
  'a deepening list': ['nesting', forever('$x: 1;', '$x: [$x];')],
  'deepening argument lists': ['nesting', forever('@function f($a...) { @return $a; } $x: 1;', '$x: f($x);')],
  'a growing list': ['size|steps', forever('$x: ();', '$x: append($x, 1);')],
  'a growing map': ['size|steps', forever('$x: (); $i: 0;', '$i: $i + 1; $x: map-merge($x, ($i: $i));')],
  'comparing big lists': ['steps', forever(`${BIG_LIST} $y: join($big, ());`, '$x: $big == $y;')],
  'writing a big list': ['steps', forever(BIG_LIST, '$x: "#{$big}";')],
  'searching a big list': ['steps', forever(BIG_LIST, '$x: index($big, 3);')],
  'spreading a big list': ['steps', forever(BIG_LIST, '$x: max($big...);')],
  'scanning a big string': ['steps', forever(BIG_TEXT, '$x: str-index($big + c, c);')],
  'escaping a big string': ['steps', forever(BIG_TEXT.replace('"ab"', '"\\1\\2"'), '$x: f($big);')],
  'counting a big string': ['steps', forever(BIG_TEXT.replace('"ab"', '"😀"'), '$x: str-slice($big, -2);')],
  'mapping to gamut': ['steps', forever('$c: oklch(0.5 1e90 1);', '$x: ie-hex-str($c);')],
  'converting colors': ['steps', forever('$c: oklch(0.5 0.4 1);', '$x: color.to-gamut($c, rgb, local-minde);')],
  'listing functions': ['steps', forever('', '$x: meta.module-functions(color);')],
  'deepening keywords': ['nesting', forever('$x: 1; @mixin m($a...) { $x: $a !global; }', '@include m($k: $x);')],
  'a long condition': ['steps', forever('$a: 1;', `$x: ${times(5000, () => '$a', ' and ')};`)],
  'many nots': ['steps', forever('$a: 1;', `$x: ${'not '.repeat(200)}$a;`)],
  'many lazy ifs': ['steps', forever('$a: 1;', `$x: ${nest('if($a, ', '1', ', 2)', 100)};`)],
  'many branches': ['steps', forever('$a: false;', `$x: if(${times(5000, () => 'sass($a): 1', '; ')});`)],
  'lookups through many blocks': [
    'steps',
    `$a: 1; ${nest('@if true { $q: 1;', forever('', `$x: ${'$a '.repeat(100)};`), '}', 200)}`,
  ],
  'a near miss of a long substring': [
    'steps',
    forever(`${BIG_TEXT} $part: str-slice($big, 1, 200000);`, '$x: str-index($big, $part + c + $part);'),
  ],
  'many tokens': ['sheetLength', `$x: ${'1 '.repeat(4e6)};`],
  'many warnings': ['steps', forever('', '@warn "again";')],
  'hoarding lists': ['steps', `${BIG_LIST} @function f($x) { @return f(join($big, $big)); } $x: f(1);`],
};
