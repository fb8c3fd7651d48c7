import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseArguments } from '../../src/cli/arguments.ts';
import { UsageError } from '../../src/cli/flags.ts';
import { COMMAND, printed, ROOT, run } from './support.js';

describe('one expression', () => {
  test.for([
    [['mix(#f00, #00f, 25%)'], '#4000bf'],
    [['--colors', 'exact', 'mix(#f00, #00f, 25%)'], 'rgb(25%, 0%, 75%)'],
    [['--colors', 'hex', 'lighten(#eee, 20%) hsl(0, 100%, 50%, 0.5)'], '#ffffff #ff000080'],
    [['--live', 'var(--gap) * 2'], 'calc(var(--gap) * 2)'],
    [
      ['--json', '--data', 'css', '(a: 4px 8px, b: ("A B", serif), c: 1)'],
      '{"a":"4px 8px","b":"\\"A B\\", serif","c":1}',
    ],
    [['mix(#f00, #00f, 25%)', '--dialect=ruby-3.2'], '#3f00bf'],
    [['--precision', '2', 'math.div(2, 3)'], '0.67'],
    [['--var', 'a=2px', '--var', '$b_c=$a * 2', '-$b-c'], '-4px'],
    [['--var', 'a=1 == 1', '$a'], 'true'],
    [['null'], ''],
    [['--json', '(a: 1, b: (2px true), c: null, d: "x")'], '{"a":1,"b":["2px",true],"c":null,"d":"x"}'],
    [['--json', '--precision', '2', 'math.div(1, 3) math.div(1, 0)'], '[0.33,"calc(infinity)"]'],
  ])('%j prints %s', ([args, line]) => expect(run(args)).toEqual(printed(line)));

  test('an error shows its excerpt and no stack trace', () => {
    expect(run(['--var', 'brand=red', '1 $brnad'])).toEqual({
      status: 1,
      stdout: '',
      stderr: 'Error: Undefined variable $brnad; did you mean $brand?\n  1 $brnad\n    ^^^^^^\n',
    });
  });

  test('an error in a --var names it', () => {
    expect(run(['--var', 'a=1 +', '1'])).toMatchObject({ status: 1, stderr: expect.stringContaining('--var a:1:4') });
  });

  test('a warning goes to stderr', () => {
    const stderr = expect.stringMatching(/^Warning: .*lighten/);
    expect(run(['lighen(red, 1%)'])).toEqual({ status: 0, stdout: 'lighen(red, 1%)\n', stderr });
  });

  test('JSON refuses to lose a key', () => {
    expect(run(['--json', '(1: a, "1": b)'])).toMatchObject({ status: 1, stderr: expect.stringContaining('Two keys') });
  });

  test('a seed repeats the numbers, which differ from each other', () => {
    const args = ['--seed', '7', '--var', 'a=random()', '--var', 'b=random()', '$a $b random()'];
    const { stdout } = run(args);
    expect(new Set(stdout.trim().split(' ')).size).toBe(3);
    expect(run(args).stdout).toBe(stdout);
  });

  test("it loads none of Node's modules for files or terminals", () => {
    const report = 'process.on("exit", () => console.error(process.moduleLoadList.join()))';
    const { stdout, stderr } = spawnSync(
      process.execPath,
      ['-e', `${report}; process.argv.push('', '1 + 1'); require(${JSON.stringify(COMMAND)})`],
      { encoding: 'utf8' },
    );
    expect(stdout).toBe('2\n');
    expect(stderr).not.toMatch(/NativeModule (?:readline|fs\/promises|crypto)/);
  });
});

describe('arguments', () => {
  test.for(['-1px', '-$gap', '-webkit-box', '-(1 + 2)', '-.5', '-Infinity', '--1', '--a b', 'css', 'pack', '-w'])(
    '%s is an expression',
    (operand) =>
      expect(parseArguments([operand, '--json'])).toMatchObject({ command: 'evaluate', operand, json: true }),
  );

  test.for(['--brand', '-h', 'render'])('%s is an expression after --', (operand) => {
    expect(parseArguments(['--', operand])).toMatchObject({ command: 'evaluate', operand });
  });

  test('load paths have three spellings', () => {
    expect(parseArguments(['-I', 'a', '-Ib', '--load-path=c']).loadPaths).toEqual(['a', 'b', 'c']);
  });

  test.for([
    [['--precison', '2'], 'did you mean --precision?'],
    [['--precision', '1.5'], 'a whole number from 0 to 100'],
    [['--seed', ' '], '--seed must be a number'],
    [['--seed'], 'needs a value'],
    [['--load', '--json', '1'], 'needs a value'],
    [['--dialect', 'constructor'], 'one of dart-1, dart-2, ruby-3.7, ruby-3.2'],
    [['--var', 'brand'], 'NAME=EXPRESSION'],
    [['--var', 'a b=1'], 'NAME=EXPRESSION'],
    [['--json=no'], 'takes no value'],
    [['1', '+', '2'], 'in quotes'],
    [['rendr', 'a.css'], 'did you mean render?'],
    [['render'], 'takes one file'],
    [['render', 'a', '--json'], 'render has no option --json'],
    [['1', '--out', 'a'], '--out is for sassscript render, variables, css and pack'],
    [['css', 'a', 'b'], 'css takes one file'],
    [['pack', '-'], 'cannot read standard input'],
    [['pack', 'a', '--var', 'b=1'], 'pack has no option --var'],
    [['variables', 'a', '--style', 'compressed'], '--style is for sassscript css'],
    [['--alias', '@', '1'], 'NAME=DIR'],
    [['variables', 'a', '--json', '--format', 'css'], 'contradicts'],
    [['render', '-', '--vars', '-'], 'only once'],
  ])('%j is bad usage', ([args, message]) => {
    expect(() => parseArguments(args)).toThrow(UsageError);
    expect(() => parseArguments(args)).toThrow(message);
  });

  test('bad usage exits with 2', () => {
    const stderr = 'Error: There is no option --nope.\nSee sassscript --help.\n';
    expect(run(['--nope'])).toEqual({ status: 2, stdout: '', stderr });
  });

  test('--version is that of the package', () => {
    expect(run(['--version'])).toEqual(printed(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version));
  });

  test('--help and the manual name the same options', () => {
    const optionsIn = (text) => new Set(text.match(/(?<=^ +(?:-\w, )?|`)--(?!brand|bs-)[a-z-]+(?=[ `])/gm));
    const { stdout, status } = run(['render', '--help']);
    expect(status).toBe(0);
    expect(optionsIn(stdout).size).toBe(22);
    expect(optionsIn(readFileSync(join(ROOT, 'docs/command.md'), 'utf8'))).toEqual(optionsIn(stdout));
  });
});

describe('--load', () => {
  const files = {
    'lib/_theme.scss': `$purple: #639;
$primary: blue !default;
$link: darken($primary, 10%);
@function tint($color) { @return mix(white, $color); }
@function broken() { @return $nothing; }`,
    'merge.scss': '$c: () !default; $c: map-merge((a: red), $c);',
    'needy.scss': '@debug "ran"; $double: $size * 2;',
  };

  test.for([
    [['--load', 'lib/_theme.scss', 'tint($link)'], '#8080e6'],
    [['--alias', '@=lib', '--load', '@/theme', '$purple'], '#639'],
    [['--load', 'lib/theme', '--var', 'amount=10%', 'lighten($purple, $amount)'], '#8040bf'],
    [['--load', 'lib/theme', '--var', 'base=red', '--var', 'primary=$base', '$link'], '#cc0000'],
    [['--load', 'merge.scss', '--var', 'c=(a: teal)', 'map.get($c, a)'], 'teal'],
    [['--load', 'merge.scss', 'map.get(meta.module-variables(meta.load("lib/theme")), "purple")'], '#639'],
    [['-I', 'lib', '--load', 'theme', '--var', 'primary=red', '$link'], '#cc0000'],
    [
      ['--load', 'lib/theme', '--var', 'primary=$purple', '--var', 'hover=tint($primary)', '$link $hover'],
      '#4d2673 #b399cc',
    ],
  ])('%j prints %s', ([args, line]) => expect(run(args, { files })).toEqual(printed(line)));

  test('a sheet may need a --var, and is heard only once', () => {
    expect(run(['--load', 'needy.scss', '--var', 'size=max(1px, 2px)', '$double'], { files })).toEqual({
      ...printed('4px'),
      stderr: '@debug: ran\n  at needy.scss:1:1\n',
    });
  });

  test('a --var that the sheet replaces is pointed out', () => {
    const { stdout, stderr } = run(['--load', 'lib/theme', '--var', 'purple=red', '$purple'], { files });
    expect([stdout, stderr]).toEqual(['#639\n', expect.stringMatching(/\$purple .*without !default/)]);
  });

  test.for([
    [['--var', 'typo=1', '$link'], /^Warning: .*\$typo/],
    [['--var', 'primry=red', '$link'], /^Warning: .*\$primry.*\$primary/],
    [['--vars', '-', '$link'], /^Warning: .*\$primry.*\$primary[^$]*$/],
    [['--vars', '-', '$link'], /^Warning: .*\$purple.*!default/, '{"purple": "red"}'],
  ])('an override without effect gets a warning: %j', ([args, warning, input = '{"primry": "red", "title": "A"}']) =>
    expect(run(['--load', 'lib/theme', ...args], { files, input })).toEqual({
      ...printed('#0000cc'),
      stderr: expect.stringMatching(warning),
    }),
  );

  test('an error names the file and the calls', () => {
    const { status, stderr } = run(['--load', 'lib/theme', 'broken()'], { files });
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/ at lib\/_theme.scss:5:30\n.*\n.*\n {2}in broken\(\)/),
    ]);
  });

  test.for([
    ['missing.scss', 'no such file or directory'],
    ['lib', 'it is a directory'],
  ])('%s cannot be read', ([name, reason]) => {
    const stderr = `Error: Cannot read ${name}: ${reason}.\n`;
    expect(run(['--load', name, '1'], { files })).toEqual({ status: 1, stdout: '', stderr });
  });
});
