import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, printed, ROOT, run } from './support.js';

test('pack writes a module that works without the files, and its types', () => {
  const cwd = folder({
    'src/theme.scss': '@use "@/colors" as *; $gap: 1px !default; a { color: $brand; top: $gap }',
    'src/_colors.scss': '$brand: red !default;',
    'data.json': '{ "gap": "2px" }',
  });
  const args = ['pack', 'src/theme.scss', '--alias', '@=src', '--vars', 'data.json', '--colors', 'hex'];
  expect(run([...args, '-o', 'out/theme.mjs'], { cwd })).toEqual(printed());
  expect(readFileSync(join(cwd, 'out/theme.mjs'), 'utf8')).not.toContain(cwd);
  expect(readFileSync(join(cwd, 'out/theme.d.mts'), 'utf8')).toContain('export default');

  rmSync(join(cwd, 'src'), { recursive: true });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/sassscript'), 'junction');
  const program = `import sheet from './out/theme.mjs'; console.log(sheet.render({ brand: 'teal' }).css);`;
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', program], { cwd, encoding: 'utf8' });
  expect(stdout).toBe('a {\n  color: #008080;\n  top: 2px;\n}\n');
});

test('pack reports an error in a sheet', () => {
  expect(run(['pack', 'a.scss'], { files: { 'a.scss': '\n@use "absent";' } })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('at a.scss:2:1'),
  });
});
