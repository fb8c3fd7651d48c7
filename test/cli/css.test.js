import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, printed, run } from './support.js';

const files = {
  'a.scss': '@use "@/colors" as *; $gap: 1px !default; a { b { color: $brand; top: $gap } }',
  'src/_colors.scss': '$brand: #036 !default;',
  'a.sass': 'a\n  top: 1px + 1px\n',
  'a.css': 'a { b { top: 0 } }',
  'empty.scss': '$a: 1;',
};

test.for([
  [['a.scss', '--alias', '@=src'], printed('a b {', '  color: #036;', '  top: 1px;', '}')],
  [['a.scss', '--alias=@=src', '--style=compressed', '--var', 'brand=red'], printed('a b{color:red;top:1px}')],
  [['a.sass', '--style=compressed'], printed('a{top:2px}')],
  [['a.css', '--style=compressed'], printed('a{b{top:0}}')],
  [['-', '--load', 'a.sass', '--load', 'empty', '--style=compressed'], printed('a{top:2px}b{order:1}')],
])('css %j', ([args, result]) => expect(run(['css', ...args], { files, input: 'b { order: $a }' })).toEqual(result));

test('a sheet without CSS gives no text', () => expect(run(['css', 'empty'], { files })).toEqual(printed()));

test('--out does not overwrite a file that the sheet loads', () => {
  const cwd = folder({ 'main.scss': '@use "vendor";', 'vendor.css': 'a { top: 0 }' });
  expect(run(['css', 'main.scss', '-o', 'vendor.css'], { cwd })).toMatchObject({ status: 2 });
  expect(readFileSync(join(cwd, 'vendor.css'), 'utf8')).toBe('a { top: 0 }');
});
