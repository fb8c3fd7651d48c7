import { fileURLToPath } from 'node:url';
import { loadSheet } from 'sassscript/node';
import { liquidFilter } from 'sassscript/template';

export default function configure(eleventy) {
  // Each .scss file that is not a partial becomes a .css file.
  eleventy.addTemplateFormats('scss');
  eleventy.addExtension('scss', {
    outputFileExtension: 'css',
    useLayouts: false,
    compile(_text, path) {
      if (/\/_[^/]*$/.test(path)) return undefined;
      const sheet = loadSheet(path);
      const { css } = sheet.render();
      this.addDependencies(
        path,
        sheet.loadedUrls.map((url) => fileURLToPath(url)),
      );
      return () => css;
    },
  });

  // Pages evaluate expressions among the same variables, as they are at the start of each build.
  let sass;
  eleventy.on('eleventy.before', () => {
    sass = liquidFilter({ evaluator: loadSheet('site/_theme.scss').run() });
  });
  eleventy.addLiquidFilter('sass', function (...args) {
    return sass.apply(this, args);
  });

  return { dir: { input: 'site', output: 'dist' } };
}
