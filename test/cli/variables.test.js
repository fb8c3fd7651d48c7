import postcss from 'postcss';
import { expect, test } from 'vitest';
import { printed, ROOT, run } from './support.js';

const SHEET = `$brand_color: #036 !default;
$-private: 1;
$font-sizes: (small: 12px, line-height: (tight: 1.2));
$stack: "Open Sans", serif;
$nothing: null;
a { color: $brand_color }`;

const DATA = {
  brand_color: '#036',
  'font-sizes': { small: '12px', 'line-height': { tight: 1.2 } },
  stack: ['Open Sans', 'serif'],
  nothing: null,
};

const variables = (sheet, ...args) => run(['variables', 'a.scss', ...args], { files: { 'a.scss': sheet } });
const imported = async (code) => (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;

test('JSON has the public variables, named as written', () => {
  expect(variables(SHEET)).toEqual(printed(JSON.stringify(DATA, null, 2)));
});

test('JavaScript and TypeScript export the same', async () => {
  const { stdout } = variables(SHEET, '--format', 'js');
  expect(await imported(stdout)).toEqual(DATA);
  expect(variables(SHEET, '--format', 'ts').stdout).toBe(stdout.replace(/;\n$/, ' as const;\n'));
});

test('CSS has a property for each value that has CSS', () => {
  expect(variables(SHEET, '--format', 'css', '--var', 'brand-color=red')).toEqual(
    printed(
      ':root {',
      '  --brand_color: red;',
      '  --font-sizes-small: 12px;',
      '  --font-sizes-line-height-tight: 1.2;',
      '  --stack: "Open Sans", serif;',
      '}',
    ),
  );
});

test('in CSS, a variable wins over a key of the same name', () => {
  expect(variables('$a: (b: 1, c: 3); $a-b: 2; $a-c: 3;', '--format', 'css')).toEqual({
    ...printed(':root {', '  --a-b: 2;', '  --a-c: 3;', '}'),
    stderr: 'Warning: A key of $a is left out, since --a-b is taken.\n',
  });
});

test('in CSS, an empty key stands for the variable, and a map as a key is left out', () => {
  const sheet = '$border: ("": red, top: ("": 1px)); $cache: ((a: 1): 2, (1, (b: 2)): 3, c: 4);';
  expect(variables(sheet, '--format', 'css')).toEqual(
    printed(':root {', '  --border: red;', '  --border-top: 1px;', '  --cache-c: 4;', '}'),
  );
});

test.for(['bs', 'bs-', '--bs-'])('--prefix=%s starts each property', (prefix) => {
  expect(variables('$a: (b: 1);', '--format', 'css', `--prefix=${prefix}`)).toEqual(
    printed(':root {', '  --bs-a-b: 1;', '}'),
  );
});

test('--prefix also starts the names of the other formats', () => {
  expect(JSON.parse(variables('$a-b: 1;', '--prefix', 'bs', '--camel-case').stdout)).toEqual({ bsAB: 1 });
});

test('--data css keeps separators and quotes', () => {
  const sheet =
    '$a: 4px 8px; $b: 4px, 8px; $s: 0 1px red, 0 2px blue; $f: "Source Sans 3", serif; $m: (x: 1 2), (y: 3);';
  expect(JSON.parse(variables(sheet, '--data', 'css').stdout)).toEqual({
    a: '4px 8px',
    b: '4px, 8px',
    s: '0 1px red, 0 2px blue',
    f: '"Source Sans 3", serif',
    m: [{ x: '1 2' }, { y: 3 }],
  });
});

test("an override that the sheet does not know is not printed as the sheet's", () => {
  const args = ['--var', 'typo=1', '--var', 'base=2', '--var', 'a=$base', '--var', 'read=3'];
  const { stdout, stderr } = variables('$a: 0 !default; $b: $read;', ...args);
  expect(JSON.parse(stdout)).toEqual({ a: 2, b: 3, read: 3 });
  expect(stderr).toMatch(/^Warning: [^\n]*\$typo[^\n]*\n$/);
});

test.for([
  ['a.scss', '@use "sass:math"; @use "b";', 'write @forward "b"'],
  ['a.scss', '$--color: red;', 'gives it a public name: $color: $--color;'],
  ['a.scss', ':root { --a: 1 }', 'Custom properties'],
  ['a.scss', 'a { $b: 1 }', 'no variables at its top level'],
  ['pkg:kit', '', 'pkg:kit stands for node_modules/kit/index.css, which is plain CSS'],
  ['a.json', '{\n  "a": { "b": [1] }\n}\n', 'a.json is JSON, not Sass'],
])('%s with %j has no variables, and a warning says why', ([name, text, hint]) => {
  const files = { 'a.scss': text, 'a.json': text, 'b.scss': '$b: 1;', 'node_modules/kit/index.css': '' };
  expect(run(['variables', name], { files })).toEqual({
    ...printed('{}'),
    stderr: expect.stringContaining(hint),
  });
});

test('--rules gives what rules set and what :export holds, and without it there is a hint', () => {
  const sheet = '$font-size: 1px; $n: 0; a { $n: 1 !global } :export { fontSize: $font-size * 2; stack: "A B", serif }';
  const { stdout, stderr } = variables(sheet, '--rules', '--camel-case');
  expect([JSON.parse(stdout), stderr]).toEqual([{ fontSize: '2px', n: 1, stack: '"A B", serif' }, '']);
  expect(variables(sheet)).toEqual({
    ...printed(JSON.stringify({ 'font-size': '1px', n: 0 }, null, 2)),
    stderr: expect.stringContaining('Add --rules'),
  });
});

test('--camel-case renames variables but not keys, and loses none', () => {
  const data = JSON.parse(variables(SHEET, '--camel-case').stdout);
  expect(Object.keys(data)).toEqual(['brandColor', 'fontSizes', 'stack', 'nothing']);
  expect(data.fontSizes).toEqual(DATA['font-sizes']);
  const stderr = 'Error: --camel-case would write both $a-b and $aB as aB.\n';
  expect(variables('$a-b: 1; $aB: 2;', '--camel-case')).toEqual({ status: 1, stdout: '', stderr });
});

test('values and keys stay text', async () => {
  const texts = ['red; } b {', '"; }', '</script></style>', '/*', 'a\\', '`a`', '\u2028', '__proto__'];
  const pairs = texts.map((text) => JSON.stringify(text)).map((text) => `${text}: unquote(${text})`);
  const sheet = `$m: (${pairs.join(', ')}); $last: 1;`;

  const code = variables(sheet, '--format', 'js').stdout;
  expect(code).not.toContain('</script');
  expect(Object.entries((await imported(code)).m)).toEqual(texts.map((text) => [text, text]));

  const css = variables(sheet.replace('\u2028")', 'x")'), '--format', 'css').stdout;
  expect(css).not.toContain('</style');
  const { nodes } = postcss.parse(css);
  expect(nodes.map((rule) => rule.nodes.map(({ type }) => type))).toEqual([[...texts, 'last'].map(() => 'decl')]);
});

test("Bootstrap's variables follow an override", () => {
  const args = ['variables', 'pkg:bootstrap/scss/variables', '--load', 'bootstrap/scss/functions', '-Inode_modules'];
  const data = JSON.parse(run([...args, '--var', 'primary=$purple'], { cwd: ROOT }).stdout);
  expect([data['theme-colors'].primary, data['link-hover-color']]).toEqual(['#6f42c1', '#59359a']);
});

test("Bootstrap's variables with --data css, fed back, change nothing", () => {
  const args = ['variables', 'pkg:bootstrap/scss/variables', '--load', 'pkg:bootstrap/scss/functions', '--data=css'];
  const { stdout } = run(args, { cwd: ROOT });
  expect(JSON.parse(stdout)['box-shadow']).toBe('0 0.5rem 1rem rgba(0, 0, 0, 0.15)');
  expect(run([...args, '--vars', '-'], { cwd: ROOT, input: stdout })).toEqual({ status: 0, stdout, stderr: '' });
});
