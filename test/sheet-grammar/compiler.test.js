import { compileSheet } from 'sassscript/sheet';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';
import { compileWith, PACKAGES } from '../support/oracle.js';
import { CASES } from './cases.js';

const theirs = (text, syntax, dialect) => compileWith(dialect, text, { syntax, charset: true });

const sheetOf = (text, syntax, dialect) => compileSheet(text, { syntax, dialect, colors: 'exact', onWarning() {} });

describe.each(Object.entries(CASES))('%s', (syntax, { valid, invalid }) => {
  test.each(valid)('%j gives what Dart Sass gives, and can be stepped over', (text) => {
    for (const dialect of Object.keys(PACKAGES)) {
      const sheet = sheetOf(text, syntax, dialect);
      expect(sheet.render().css).toBe(theirs(text, syntax, dialect));
      expect(() => sheet.run()).not.toThrow();
    }
  });

  test.each(invalid)('%j is refused, as by Dart Sass', (text) => {
    for (const dialect of Object.keys(PACKAGES)) {
      expect(() => theirs(text, syntax, dialect)).toThrow();
      expect(errorOf(() => sheetOf(text, syntax, dialect).render()).excerpt).not.toBe('');
    }
  });
});

test.each(['@-moz-document a(b){c{d:e}}', '@-moz-document url(a);', '@-moz-document url(a){b:c}'])(
  '%s is an unknown at-rule only from Dart Sass 2 on',
  (text) => {
    expect(() => theirs(text, 'scss', 'dart-1')).toThrow();
    errorOf(() => sheetOf(text, 'scss', 'dart-1').render());
    expect(sheetOf(text, 'scss', 'dart-2').render().css).toBe(theirs(text, 'scss', 'dart-2'));
  },
);
