import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder, ROOT, run } from './support.js';
import { ctrl, KEYS, pasted, startRepl } from './terminal.js';

describe('results', () => {
  test('each color has a true-color swatch, in lists and maps too', async () => {
    const repl = await startRepl();
    repl.type('(a: #123456, b: (1 rgba(red, 0.5), "red"))\r');
    const line = '(a: ██ #123456, b: (1 ▒▒ rgba(255, 0, 0, 0.5), "red"))';
    await repl.shows(line, '>');
    expect([4, 22].map((column) => repl.cell(line, column).getFgColor())).toEqual([0x123456, 0xff0000]);
  });

  test('NO_COLOR leaves out every color and style', async () => {
    const repl = await startRepl({ env: { NO_COLOR: '1' } });
    repl.type('red $a\rred 1\r');
    await repl.shows('> red $a', '      ^^', 'Error: Undefined variable $a.', '> red 1', 'red 1', '>');
    expect(repl.output()).not.toMatch(/\[[\d;]*m/);
  });

  test('control characters never reach the terminal', async () => {
    const repl = await startRepl();
    repl.type('$a: unquote("\\1b]0;title\\7 \\9b")\r.vars\r@debug $a\r@error $a\r$a\r');
    repl.type(`${pasted('"\x07"')}\r$a`);
    await repl.shows('> $a', '= ␛]0;title␇\ufffd');
    for (const control of ['\x1b]', '\x07', '\x9b']) expect(repl.output()).not.toContain(control);
  });

  test('an error is underlined where it was typed', async () => {
    const repl = await startRepl();
    repl.type('1; max(1,\r$b)\r');
    await repl.shows('> 1; max(1,', '… $b)', '  ^^', '1', 'Error: Undefined variable $b.', '>');
    expect([2, 3, 4].map((column) => Boolean(repl.cell('… $b)', column).isUnderline()))).toEqual([true, true, false]);
  });

  test('an error in an earlier entry shows that entry', async () => {
    const repl = await startRepl();
    repl.type('1\r@function f() { @return $b }\rf()\r');
    const excerpt = ['  @function f() { @return $b }', `${' '.repeat(26)}^^`];
    await repl.shows('  at input:2:25', ...excerpt, '  in f() at input:3:1', '>');
  });

  test('the transcripts of the manual are true', async () => {
    const manual = readFileSync(join(ROOT, 'docs/repl.md'), 'utf8');
    const lines = Array.from(manual.matchAll(/```text\n(> .*?)\n```/gs), ([, block]) => block.split('\n')).flat();
    expect(lines.length).toBeGreaterThan(20);
    const repl = await startRepl({ cols: 100 });
    for (const line of lines) if (/^[>…] /.test(line)) repl.type(`${line.slice(2)}\r`);
    await repl.shows(...lines, '>');
  });
});

describe('the preview', () => {
  test('follows the typing, and shows the signature until there is a value', async () => {
    const repl = await startRepl();
    repl.type('$a: lighten(#036, ');
    await repl.shows('> $a: lighten(#036,', '  lighten($color, $amount)');
    repl.type('10%)');
    await repl.shows('> $a: lighten(#036, 10%)', '= ██ #004d99');
    await repl.hasCursorAt(24, '> $a: lighten(#036, 10%)');
    repl.type(`${ctrl('u')}.vars\r`);
    await repl.shows('> .vars', 'There are no variables yet.', '>');
  });

  test('uses no random number, gives no warning, and stops a loop', async () => {
    const repl = await startRepl({ args: ['--seed', '1'] });
    repl.type('@function spin() { @debug 1; @while true {} }\rspin()');
    await repl.shows('> spin()');
    repl.type(`${ctrl('u')}random()`);
    await repl.shows('> random()');
    repl.type('\r');
    await repl.shows(run(['--seed', '1', 'random()']).stdout.trim(), '>');
    expect(repl.lines()).not.toContain('@debug: 1');
  });

  test('runs functions, but none that could change a variable', async () => {
    const files = { 'count.scss': '$n: 0; @function next() { $n: $n + 1 !global; @return $n; }' };
    const repl = await startRepl({ files });
    repl.type('@function two() { @return 2 }\rtwo()');
    await repl.shows('> two()', '= 2');
    repl.type(`${ctrl('u')}@use "count"\r`);
    for (const call of ['count.next()', 'call(get-function(next, $module: count))']) {
      repl.type(call);
      await repl.shows(`> ${call}`);
      repl.type(ctrl('u'));
    }
    repl.type('count.next()\r');
    await repl.shows('1', '>');
  });
});

describe('Tab', () => {
  test('completes what only one name fits', async () => {
    const files = { 'theme.scss': '$accent: red; @function tint($color, $how_much: 1) { @return 1 }' };
    const repl = await startRepl({ files, args: ['--var', 'brand-color=red'] });
    repl.type('@use "theme"\r');
    for (const [typed, completed] of [
      ['1 -desat', '1 -desaturate('],
      ['mat', 'math.'],
      ['math.di', 'math.div('],
      ['math.$p', 'math.$pi'],
      ['"#{$brand_', '"#{$brand-color'],
      ['"desat', '"desat'],
      ['theme.$', 'theme.$accent'],
      ['theme.tint(red, $h', 'theme.tint(red, $how-much: '],
      ['lighten($color: mix(red, blue), ', 'lighten($color: mix(red, blue), $amount: '],
      ['color.adjust(red, $li', 'color.adjust(red, $lightness: '],
      ['.dia\truby-3.7', '.dialect ruby-3.7'],
      ['.help str-sl', '.help str-slice'],
      ['@fu', '@function '],
    ]) {
      repl.type(`${ctrl('u')}${typed}\t|`);
      await repl.hasCursorAt(completed.length + 3, `> ${completed}|`);
    }
  });

  test('lists several names until the next key', async () => {
    const repl = await startRepl();
    repl.type('map.de\t');
    await repl.shows('> map.deep-', 'map.deep-merge   map.deep-remove');
    repl.type('m');
    await repl.shows('> map.deep-m');
  });
});

describe('editing', () => {
  test('Ctrl-C clears the entry, and Ctrl-D leaves the terminal as it was', async () => {
    const repl = await startRepl();
    repl.type(`max(1,\r2${ctrl('c')}34${KEYS.left}${ctrl('d')}\r`);
    await repl.shows('> max(1,', '… 2^C', '> 3', '3', '>');
    expect(repl.terminal.modes.bracketedPasteMode).toBe(true);
    repl.type(ctrl('d'));
    expect(await repl.exit).toBe(0);
    await expect.poll(() => repl.terminal.modes.bracketedPasteMode).toBe(false);
  });

  test('keys move by words and lines, and cut and put back', async () => {
    const repl = await startRepl();
    repl.type(`(a bb\rcc${KEYS.up}${ctrl('k')}${KEYS.down}${ctrl('y')} x${ctrl('w')}\x1bbdd ${ctrl('e')})\r`);
    await repl.shows('> (a', '… cc dd bb )', 'a cc dd bb', '>');
  });

  test('empty lines run an unfinished entry', async () => {
    const repl = await startRepl();
    repl.type('1 +\r2\r1, 2,\r\r(\r\r\r');
    await repl.shows('> 1 +', '… 2', '3', '> 1, 2,', '1, 2', '> (', '   ^', expect.stringMatching(/^Error/), '>');
  });

  test('a paste waits for Enter, keeps its tabs, and may be taller than the screen', async () => {
    const repl = await startRepl({ rows: 6 });
    const text = '$a: 1;\n@if $a == 2 {\n\t$a: 3;\n}\n@else {\n\t$a: 4;\n}\n\n$a';
    repl.type(pasted(text));
    await repl.hasCursorAt(4, '… $a');
    repl.type('\r');
    await repl.shows('4', '>');
    const drawn = text.split('\n').map((line, index) => `${index ? '…' : '>'} ${line.replace('\t', ' ')}`.trim());
    expect(repl.lines().slice(1)).toEqual([...drawn, '4', '>']);
  });

  test('a narrow terminal wraps wide characters, and the cursor and the carets follow', async () => {
    const repl = await startRepl({ cols: 12 });
    repl.type('"日本語日本語e\u0301"');
    await repl.shows('> "日本語日', '本語e\u0301"', '= "日本語…');
    repl.type(`${KEYS.left.repeat(2)}\x7f`);
    await repl.hasCursorAt(2, '本e\u0301"');
    repl.type(`${ctrl('e')} $b\r`);
    await repl.shows('> "日本語日', '本e\u0301" $b', '     ^^', 'Error: Undef', 'ined variabl', 'e $b.', '>');
  });

  test('a wider terminal draws the entry anew', async () => {
    const repl = await startRepl({ cols: 12 });
    repl.type('0\r1 + 2 + 3 + 4 + 5');
    await repl.shows('0', '> 1 + 2 + 3', ' + 4 + 5', '= 15');
    repl.resize(40);
    await repl.shows('0', '> 1 + 2 + 3 + 4 + 5', '= 15');
  });
});

describe('the history', () => {
  test('is kept between runs, in a private file', async () => {
    const cwd = folder();
    const first = await startRepl({ cwd });
    first.type('max(1,\r2)\r3\r3\r.exit\r');
    expect(await first.exit).toBe(0);
    expect(readFileSync(first.historyPath, 'utf8')).toBe('"max(1,\\n2)"\n"3"\n".exit"\n');
    expect(statSync(first.historyPath).mode & 0o777).toBe(0o600);

    const second = await startRepl({ cwd });
    second.type(KEYS.up.repeat(4));
    await second.shows('> max(1,', '… 2)', '= 2');
    second.type(KEYS.down);
    await second.shows('> 3', '= 3');
    second.type(`${ctrl('u')}m${KEYS.up}`);
    await second.shows('> max(1,', '… 2)', '= 2');
    second.type(KEYS.down);
    await second.shows('> m');
  });

  test('is bounded, and survives damage', async () => {
    const old = Array.from({ length: 1500 }, (_, index) => `"${index}"\r\n`).join('');
    const repl = await startRepl({ files: { '.sassscript_history': `${old}{"later": 1}\n"cut of` } });
    repl.type(`${KEYS.up} + 1\r`);
    await repl.shows('1500', '>');
    const lines = readFileSync(repl.historyPath, 'utf8').trimEnd().split('\n');
    expect([lines.length, lines.at(-1)]).toEqual([1000, '"1499 + 1"']);
  });

  test.for(['', '.', 'file/history'])('needs no file at "%s"', async (path) => {
    const repl = await startRepl({ env: { SASSSCRIPT_HISTORY: path }, files: { file: '' } });
    repl.type(`1\r${KEYS.up}`);
    await repl.shows('> 1', '1', '> 1', '= 1');
    expect(statSync(repl.historyPath, { throwIfNoEntry: false })).toBeUndefined();
  });
});
