// The REPL's commands, which work in a pipe too.
import { expect, test } from 'vitest';
import { printed, run } from './support.js';

const enter = (...lines) => run([], { input: lines.join('\n') });

test('.help lists the commands, and explains modules and functions', () => {
  expect(enter('.help').stdout).toMatch(/\.help.*\.functions.*\.vars.*\.dialect.*\.compare.*\.exit/s);
  expect(enter('.help div()').stdout).toMatch(/^math\.div\(\$number1, \$number2\)\n.*\n {2}math\.div\(.* → /);
  expect(enter('.help math').stdout).toMatch(/^math\.abs +\w/);
  expect(enter('@function f($a: 1) { @return 1 }', '.help f')).toEqual(printed('f($a: 1)'));
});

test('.functions lists all, or searches names and summaries', () => {
  expect(enter('.functions').stdout).toMatch(/^global .* lighten\s.*^math\. .* div\s/ms);
  expect(enter('.functions LIGHTNESS').stdout).toMatch(/^darken .*^lightness /ms);
});

test('.vars shows names as written, and searches them', () => {
  expect(enter('$a_b: 1', '$c: null', '2', '.vars', '.vars a-')).toEqual(
    printed('2', '$a_b: 1', '$c: null', '$a_b: 1'),
  );
});

test.for([
  ['.help lighen', 'did you mean lighten?'],
  ['.var', 'did you mean .vars?'],
  ['.dialect less', 'choose from dart-1, dart-2'],
  ['.compare', 'needs an expression'],
])('%s is an error', ([line, message]) => {
  expect(enter(line)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
});

test('.dialect runs sheets and definitions again, and keeps what was assigned', () => {
  const files = { 'a.scss': '$loaded: mix(#f00, #00f, 25%);' };
  const input = `@function f() { @return mix(#f00, #00f, 25%) }
f()
$kept: $_
.dialect ruby-3.2
$loaded f() $kept
.dialect dart-1
$loaded f() $kept`;
  expect(run(['--load', 'a.scss'], { files, input })).toEqual(
    printed('#4000bf', '#3f00bf #3f00bf #4000bf', '#4000bf #4000bf #4000bf'),
  );
});

test('.dialect warns of a statement that fails there', () => {
  const { stdout, stderr } = enter('@if true { $new: 1 !global }', '.dialect dart-2', '.dialect');
  expect(stderr).toMatch(/^Warning: A statement fails in dart-2: .*\n {2}at stdin:1:/);
  expect(stdout).toContain('* dart-2');
});

test('.compare changes nothing', () => {
  expect(enter('$n: 0', '@function next() { $n: $n + 1 !global; @return $n }', '.compare next()', '$n')).toEqual(
    printed('dart-1    1', 'dart-2    1', 'ruby-3.7  1', 'ruby-3.2  1', '0'),
  );
});
