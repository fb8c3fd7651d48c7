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
