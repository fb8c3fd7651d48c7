// What real parsers make of an output, reduced to the parts that a value must not change.
import { tokenize } from '@csstools/css-tokenizer';
import fc from 'fast-check';
import { parse } from 'parse5';
import postcss from 'postcss';

export const ATTACKS = [
  'red; } b {',
  'red; color: blue',
  '"; }',
  "'; } b { c: '",
  '"; } b { c: "',
  '</style>',
  '</style><script>alert(1)</script>',
  '/*',
  '*/ b { c: d } /*',
  'a\\',
  '\\"; } b {',
  '); } b { c: url(',
  'a\n; } b {',
  'url(a ");}b{c:d;")',
  '\\75rl(a ");}b{c:d;")',
  'u\\72\r\nl(a ");}b{c:d;")',
  'url (a ");}b{c:d;")',
  '" onload="alert(1)',
  "' onload='alert(1)",
  '&quot;&#59;&#125 b{',
  '> color: blue',
  ']]><b>',
  '--><b>',
  '--progid:',
  '',
];

const FRAGMENTS = [
  ...'"\'\\;:{}()[]<>/*&#!@=-,` \n\r\f\t\0aulr5é😀',
  ...['url(', 'URL(', 'url', 'rl(', '\\75 ', '\\6c', 'f(', '/*', '*/', '</style', '/style>', '<b ', '-->', '--', ']]>'],
  ...['&quot', 'quot;', '&#59', '&#x7d;', '#{', 'color:', '!important', '"a"', "'b'", '(a)', '[a]', 'progid:'],
];

const noise = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 7 }).map((parts) => parts.join(''));

/** Balanced text gets past a check that only counts brackets and quotes. */
const { balanced } = fc.letrec((tie) => ({
  balanced: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('a', ' ', 'url', ';', ':', '\\61', '/', '*', '@a'),
    fc.tuple(fc.constantFrom('"', "'"), noise).map(([quote, text]) => quote + text + quote),
    fc
      .tuple(fc.constantFrom('', 'f', 'if', 'url', 'rl', 'URL'), tie('balanced'))
      .map(([name, text]) => `${name}(${text})`),
    tie('balanced').map((text) => `[${text}]`),
    fc.array(tie('balanced'), { maxLength: 3 }).map((parts) => parts.join('')),
  ),
}));

export const hostileText = fc.oneof(noise, balanced, fc.constantFrom(...ATTACKS));

export const RUNS = { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

export const tokensOf = (css) => tokenize({ css }, { onParseError() {} });

export const tokenTypes = (css) => tokensOf(css).map(([type]) => type);

const CLOSERS = { 'function-token': ')-token', '(-token': ')-token', '[-token': ']-token' };

/** The blocks, statements and comments that a browser sees, with a mark for each bracket left open. */
export function skeleton(css) {
  const open = [];
  let outline = '';
  for (const [type, text] of tokensOf(css)) {
    if (type === 'comment') outline += '/**/';
    else if (type === 'bad-string-token') outline += '<bad string>';
    else if (type === '{-token' || type === '}-token') outline += text;
    else if (type === 'semicolon-token' && open.length === 0) outline += text;
    else if (type in CLOSERS) open.push(CLOSERS[type]);
    else if (type === open.at(-1)) open.pop();
  }
  return outline + '('.repeat(open.length);
}

/** The nodes that PostCSS sees. */
export function postcssOutline(css) {
  const outline = (node) => (node.nodes ? node.nodes.map(outline) : (node.prop ?? node.type));
  return outline(postcss.parse(css, { map: false }));
}

/** The elements, attributes and comments that a browser sees, and the CSS that they hold. */
export function readMarkup(html) {
  const outline = [];
  const styles = [];
  const visit = (node) => {
    if (node.nodeName !== '#text') outline.push(node.nodeName, ...(node.attrs ?? []).map(({ name }) => `@${name}`));
    for (const { name, value } of node.attrs ?? []) if (name === 'style') styles.push(`a{${value}}`);
    if (node.nodeName === 'style') styles.push(node.childNodes.map((text) => text.value ?? '').join(''));
    for (const child of node.childNodes ?? []) visit(child);
    if (node.tagName) outline.push('/');
  };
  visit(parse(html));
  return { outline, styles };
}

export function findElement(html, name) {
  const find = (node) => (node.tagName === name ? node : node.childNodes?.map(find).find(Boolean));
  return find(parse(html));
}
