// The real compilers, asked what an expression means as a declaration's value.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

export const PACKAGES = { 'dart-1': 'sass', 'dart-2': 'sass-2' };

const MODULES = ['math', 'color', 'list', 'map', 'string', 'meta', 'selector'];

export const PRELUDE = MODULES.map((name) => `@use "sass:${name}";`).join('');

export function compileWith(dialect, source, options) {
  const sass = require(PACKAGES[dialect]);
  return sass.compileString(source, { logger: sass.Logger.silent, charset: false, ...options }).css;
}

const stylesheetFor = (expression, sheet = '') => `${sheet}\nanswer {\nis: ${expression}\n;\nend: end}`;

function valueIn(css) {
  const match = /(?:^|\n)answer \{\n(?: {2}is: ([^\n]*);\n)? {2}end: end;\n\}$/.exec(css);
  return match && (match[1] ?? '');
}

/** The CSS that Sass writes, or `null` if it refuses or the text is more than one value. */
export function askSass(dialect, expression, sheet) {
  try {
    return valueIn(compileWith(dialect, PRELUDE + stylesheetFor(expression, sheet)));
  } catch {
    return null;
  }
}

const NUMBER = /(-?\d+(?:\.\d+)?)/;

/** Equal text, except for what floating point does to the last digits of long numbers. */
export function isSameAnswer(ours, theirs) {
  if (ours === theirs || ours === null || theirs === null) return ours === theirs;
  const [got, wanted] = [ours.split(NUMBER), theirs.split(NUMBER)];
  const scale = Math.max(...wanted.map((part) => Math.abs(part) || 0));
  const isNoise = (a, b) => Math.max(a.length, b.length) > 10 && Math.abs(a - b) < 3e-10 + scale * 1e-11;
  return (
    got.length === wanted.length && got.every((part, i) => part === wanted[i] || (i % 2 && isNoise(part, wanted[i])))
  );
}

const RUBY_SCRIPT = `
  require 'json'; require 'sass'
  Sass.logger.log_level = :error
  puts JSON.generate(JSON.parse(STDIN.read).map { |source|
    begin
      Sass::Engine.new(source, syntax: :scss, style: :expanded, quiet: true).render
    rescue StandardError
      nil
    end
  })`;

/** Like `askSass` for many cases at once, from the Ruby Sass 3.7 that is installed. */
export function askRuby(cases) {
  const input = JSON.stringify(cases.map(({ expression, sheet }) => stylesheetFor(expression, sheet)));
  const output = execFileSync('ruby', ['-W0', '-Ku', '-e', RUBY_SCRIPT], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return JSON.parse(output).map((css) => css && valueIn(css.trimEnd()));
}
