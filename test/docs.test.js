// Runs the examples of the README and the manual against the built package.
import { execFile } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { evaluateToCss } from 'sassscript';
import { describe, expect, test } from 'vitest';

const run = promisify(execFile);

const PAGES = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))];

const textOf = (page) => readFileSync(page, 'utf8').replaceAll('\r\n', '\n');

const blocksOf = (page, language) =>
  Array.from(textOf(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms')), (match) => match[1]);

/** A line that ends in `// => VALUE` becomes an assertion. */
async function runScript(code) {
  const checked = code.replace(/^(.+?); *\/\/ => (.+)$/gm, 'assertSame($1, $2);');
  const { stderr } = await run(process.execPath, [
    '--input-type=module',
    '-e',
    `import { deepStrictEqual as assertSame } from 'node:assert';\n${checked}`,
  ]);
  expect(stderr).toBe('');
}

/** `$ cat FILE` creates a file with the lines below it. Any other command must print them. */
async function runTranscript(transcript) {
  const cwd = mkdtempSync(join(tmpdir(), 'sassscript-'));
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'));
  try {
    for (const entry of transcript.split(/^\$ /m).slice(1)) {
      const command = entry.slice(0, entry.indexOf('\n'));
      const output = entry.slice(command.length + 1);
      const file = /^cat (\S+)$/.exec(command)?.[1];
      if (file && !existsSync(join(cwd, file))) {
        mkdirSync(dirname(join(cwd, file)), { recursive: true });
        writeFileSync(join(cwd, file), output);
        continue;
      }
      const script = `sassscript() { "${process.execPath}" "${resolve('dist/cli.cjs')}" "$@"; }; { ${command}\n} 2>&1 || true`;
      const { stdout } = await run('sh', ['-c', script], { cwd });
      expect(stdout.trimEnd(), command).toBe(output.trimEnd());
    }
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

describe.each(PAGES)('%s', (page) => {
  for (const [index, code] of blocksOf(page, 'js').entries()) test(`script ${index + 1}`, () => runScript(code));
  for (const [index, text] of blocksOf(page, 'console').entries())
    test(`transcript ${index + 1}`, () => runTranscript(text));

  test('links lead somewhere', () => {
    const targets = Array.from(textOf(page).matchAll(/\]\((?!https?:|#)([^)#\s]+)/g), (match) => match[1]);
    expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
  });
});

test('the table of docs/dialects.md shows what each dialect gives', () => {
  const cellsOf = (row) => row.split(' | ').map((cell) => cell.replace(/^\| | \|$|`/g, ''));
  const [heading, , ...rows] = /^\| Expression .*?(?=\n\n)/ms
    .exec(textOf('docs/dialects.md'))[0]
    .split('\n')
    .map(cellsOf);
  expect(rows.length).toBeGreaterThan(10);
  const answer = (expression, dialect) => {
    try {
      return evaluateToCss(expression, { dialect, colors: 'exact' }) || '(nothing)';
    } catch {
      return 'error';
    }
  };
  expect(
    rows.map(([expression]) => [expression, ...heading.slice(1).map((dialect) => answer(expression, dialect))]),
  ).toEqual(rows);
});
