import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { EntryReader } from '../../src/cli/lines/entries.ts';
import { LineDecoder } from '../../src/node/decode.ts';
import { COMMAND, printed, run, SAVINGS } from './support.js';

const pipe = (input, args = []) => run(args, { input });

function entriesOf(input) {
  const reader = new EntryReader('pipe');
  return [...input.split('\n').flatMap((line) => reader.push(line)), ...reader.end()];
}

describe('entries', () => {
  test.for([
    ['$a: 1; $a + 1;; // two', ['$a: 1', '$a + 1']],
    ['"a;(" url(//a.b/c;d) /* ; ( */ e\nf', ['"a;(" url(//a.b/c;d) /* ; ( */ e', 'f']],
    ['"#{"}"}"\n1', ['"#{"}"}"', '1']],
    ['/* a\nb */ 1', ['1']],
    ['mix(\nred, // )\nblue)\n1', ['mix(\nred, // )\nblue)', '1']],
    ['1 +\n2', ['1 +', '2']],
    ['$a: 1 +\n  2\n3', ['$a: 1 +\n  2', '3']],
    ['@use "a" as *\n  1', ['@use "a" as *', '1']],
    ['@function f()\n{ @return 1 } f()', ['@function f()\n{ @return 1 }', 'f()']],
    ['@if a {}\n\n@else {}\n@if b {}\n1', ['@if a {}\n\n@else {}', '@if b {}', '1']],
    ['f("a\n1', ['f("a', '1']],
    ['f(1]\n2', ['f(1]', '2']],
    ['f(1,\n  2\n3\ng(\n4', ['f(1,\n  2', '3', 'g(', '4']],
    ['.5\n.vars\n.a { b: c }', ['.5', '.vars', '.a { b: c }']],
  ])('%j', ([input, texts]) => expect(entriesOf(input).map(({ text }) => text)).toEqual(texts));

  test('each is found in the input where it says, and in order', () => {
    const pieces = fc.constantFrom(
      ...'()[]{};"\'\\+ \n\n1',
      '#{',
      '/*',
      '*/',
      '//',
      'url(',
      '$a:',
      '@if',
      '@else',
      '.a',
    );
    const check = (parts) => {
      const input = parts.join('');
      let end = 0;
      for (const { text, offset, line } of entriesOf(input)) {
        expect(offset).toBeGreaterThanOrEqual(end);
        expect(input.slice(offset, offset + text.length)).toBe(text);
        expect(input.slice(0, offset).split('\n')).toHaveLength(line);
        end = offset + text.length;
      }
    };
    fc.assert(fc.property(fc.array(pieces, { maxLength: 30, size: 'max' }), check), { seed: 1, numRuns: 3000 });
  });
});

describe('piped input', () => {
  const input = '$a: 2px !default\n\n$a * 2;\n$_ + 1\n(k: "Grüße 😀")\n@function f($x) {\n  @return -$x;\n}\nf($a)\n';
  const results = printed('4px', '5px', '(k: "Grüße 😀")', '-2px');

  test('gives a line for each expression', () => expect(pipe(input)).toEqual(results));
  test('needs no last newline', () => expect(pipe(input.trimEnd(), ['-'])).toEqual(results));
  test('may be empty', () => expect(pipe('')).toEqual(printed()));
  test.for(Object.keys(SAVINGS))('may have %s', (name) => expect(pipe(SAVINGS[name](input))).toEqual(results));

  test.for(Object.keys(SAVINGS))('with %s, may arrive byte by byte', (name) => {
    const decoder = new LineDecoder('stdin');
    const lines = [...Buffer.from(SAVINGS[name](input))].flatMap((byte) => decoder.push(Uint8Array.of(byte)));
    expect([...lines, ...decoder.push(new Uint8Array(), true)]).toEqual(input.trimEnd().split('\n'));
  });

  test('takes the options and the commands', () => {
    const lines = '$a: 1 !default\n$a, null\n.dialect ruby-3.2\nmix(#f00, #00f, 25%)\n.exit\n1 +';
    expect(pipe(lines, ['--json', '--var', 'a=2'])).toEqual(printed('[2,null]', '"#3f00bf"'));
  });

  test('goes on after errors, and gives their lines', () => {
    const { status, stdout, stderr } = pipe('1\n1 +\n2\n@function f() {\n  @return $b;\n}\n3; f()\n/* a\n5');
    expect([status, stdout]).toEqual([1, '1\n2\n3\n']);
    expect(stderr.match(/stdin:\d+:\d+/g)).toEqual(['stdin:2:4', 'stdin:5:11', 'stdin:7:4', 'stdin:8:1']);
  });

  test('a bracket that never closes spoils only its own entry', () => {
    expect(pipe('mix(red\n1\n2')).toMatchObject({ status: 1, stdout: '1\n2\n' });
  });

  test('an undecodable line is named, and the rest evaluated', () => {
    const stderr = expect.stringMatching(/^Error: stdin cannot be decoded.*line 2/);
    expect(pipe(Buffer.from('1\n"café"\n3\n', 'latin1'))).toEqual({ status: 1, stdout: '1\n3\n', stderr });
  });

  test('an entry may have many lines, and the input many entries', () => {
    const keys = Array.from({ length: 20_000 }, (_, index) => `k${index}: (${index}),\n`).join('');
    const { stdout } = pipe(`$m: (\n${keys})\n${'length($m)\n'.repeat(20_000)}`);
    expect(stdout).toBe('20000\n'.repeat(20_000));
  });

  test('streams, and ends quietly when its reader has left', async () => {
    const child = spawn(process.execPath, [COMMAND]);
    onTestFinished(() => child.kill());
    let stderr = '';
    child.stderr.on('data', (chunk) => {
      stderr += chunk;
    });
    child.stdin.write('1\n');
    expect(String(await once(child.stdout, 'data'))).toBe('1\n');
    await once(child.stdout.destroy(), 'close');
    child.stdin.write('2\n');
    const [status] = await once(child, 'close');
    expect([status, stderr]).toEqual([0, '']);
  });
});
