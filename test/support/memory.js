const syntaxOf = (name) => (name.endsWith('.sass') ? 'indented' : name.endsWith('.css') ? 'css' : 'scss');

/** An importer for files in an object, which both sassscript and `sass` take. `loads` lists what was read. */
export function memory(files) {
  const loads = [];
  return {
    loads,
    canonicalize(url) {
      const stem = url.replace(/^memory:/, '');
      const name = [stem, `${stem}.sass`, `${stem}.css`].find((each) => Object.hasOwn(files, each));
      return name === undefined ? null : new URL(`memory:${name}`);
    },
    load({ pathname }) {
      loads.push(pathname);
      return { contents: files[pathname], syntax: syntaxOf(pathname) };
    },
  };
}
