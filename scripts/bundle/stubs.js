// One-line files that lead `import` and `require()` to the same code and the same types.
import { writeFileSync } from 'node:fs';

/** Node's `require()` of an ES module gives `{ default }`, where PostCSS and webpack configs expect the plug-in itself. */
export function writeRequireStubs(plugins) {
  for (const name of plugins) {
    const code = `const plugin = require('./${name}.js').default;\nmodule.exports = Object.assign(plugin, { default: plugin });\n`;
    writeFileSync(`dist/${name}.require.cjs`, code);
  }
}

/** The types are declared once, for CommonJS, so that a `.cts` file and a `.mts` file see one `SassColor`. */
export function writeTypeStubs(libraries, plugins) {
  for (const name of libraries) writeFileSync(`dist/${name}.d.ts`, `export * from './${name}.cjs';\n`);
  for (const name of plugins) writeFileSync(`dist/${name}.d.ts`, `export { default } from './${name}.cjs';\n`);
}
