// The whole CSS of real frameworks, byte for byte against the real compiler, as they come and with overrides.

import { compileString, Logger } from 'sass-embedded';
import { css } from 'sassscript';
import { fileImporter } from 'sassscript/node';
import { compileSheet } from 'sassscript/sheet';
import { expect, test } from 'vitest';

const loadPaths = ['node_modules'];

const FRAMEWORKS = [
  {
    name: 'Bootstrap',
    source: '@import "bootstrap/scss/bootstrap";',
    overrides: { primary: '#7c3aed', 'enable-shadows': true, 'font-family-base': css('"PT Serif", serif') },
    themed:
      '$primary: #7c3aed; $enable-shadows: true; $font-family-base: "PT Serif", serif; @import "bootstrap/scss/bootstrap";',
  },
  {
    name: 'Bulma',
    source: '@use "bulma/sass";',
    overrides: { primary: '#7c3aed', radius: '2px' },
    themed: '@use "bulma/sass" with ($primary: #7c3aed, $radius: 2px);',
  },
  {
    name: 'Element Plus',
    source: '@use "element-plus/theme-chalk/src/common/var"; @use "element-plus/theme-chalk/src/index";',
    overrides: { colors: { primary: { base: '#7c3aed' } } },
    themed: `@forward "element-plus/theme-chalk/src/common/var" with ($colors: ("primary": ("base": #7c3aed)));
      @use "element-plus/theme-chalk/src/index";`,
  },
  {
    name: 'Vuetify',
    source: '@use "vuetify/lib/styles/main"; @use "vuetify/lib/components/VBtn/VBtn.sass";',
    overrides: { 'border-radius-root': '9px', 'color-pack': false },
    themed: `@use "vuetify/lib/styles/main" with ($border-radius-root: 9px, $color-pack: false);
      @use "vuetify/lib/components/VBtn/VBtn.sass";`,
  },
];

/** Comparing lines keeps the report of a difference short. */
function expectSameCss(ours, source, style) {
  const split = (text) => text.split(style === 'expanded' ? '\n' : '}');
  const [got, wanted] = [split(ours), split(compileString(source, { loadPaths, style, logger: Logger.silent }).css)];
  const first = Math.max(
    0,
    wanted.findIndex((line, index) => line !== got[index]),
  );
  expect(got.slice(first, first + 5)).toEqual(wanted.slice(first, first + 5));
  expect(got.length).toBe(wanted.length);
  expect(got.length).toBeGreaterThan(1000);
}

test.each(FRAMEWORKS)('$name', ({ source, overrides, themed }) => {
  const warnings = [];
  const options = {
    colors: 'exact',
    importers: [fileImporter({ loadPaths })],
    onWarning: (each) => warnings.push(each),
  };
  const sheet = compileSheet(source, options);
  expectSameCss(sheet.render().css, source, 'expanded');
  expectSameCss(sheet.render(overrides, { style: 'compressed' }).css, themed, 'compressed');
  expect(warnings).toEqual([]);
});
