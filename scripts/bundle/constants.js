// V8 takes each name at a module's top level for one that may change, unless it is a `const` that is neither imported
// nor exported. It then loads and checks the name at every use, in optimized code too. esbuild declares them all with
// `var` or `function`, so this makes constants of them, which saves about 6% of an evaluation's time.
import { parse } from 'acorn';
import { base, simple } from 'acorn-walk';

/** The names that are written to again. esbuild lets no inner name shadow a top-level one, so scopes do not matter. */
function changingNames(program) {
  const changing = new Set();
  const note = (target) => simple(target, { VariablePattern: ({ name }) => changing.add(name) }, base, null, 'Pattern');
  simple(program, {
    AssignmentExpression: ({ left }) => note(left),
    UpdateExpression: ({ argument }) => note(argument),
  });
  return changing;
}

function copiedImports({ specifiers, source }) {
  const names = specifiers.map(({ imported, local }) => `${imported.name} as ${local.name}$in`);
  const copies = specifiers.map(({ local }) => `const ${local.name}=${local.name}$in;`);
  return `import{${names}}from${source.raw};${copies.join('')}`;
}

function copiedExports({ specifiers }, changing) {
  const live = specifiers.find(({ local }) => changing.has(local.name));
  if (live) throw new Error(`${live.local.name} is exported, so it must not change.`);
  const copies = specifiers.map(({ local, exported }) => `const ${exported.name}$out=${local.name};`);
  return `${copies.join('')}export{${specifiers.map(({ exported: { name } }) => `${name}$out as ${name}`)}};`;
}

export function withConstants(code) {
  const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  const changing = changingNames(program);
  const functions = program.body.filter(({ type }) => type === 'FunctionDeclaration');
  const unwritten = new Map(functions.map((node) => [node.id.name, node]));
  const textOf = ({ start, end }) => code.slice(start, end);
  const lines = [];

  // A constant is not hoisted, so a function goes before whatever mentions it first.
  function write(node, text) {
    simple(node, { Identifier: ({ name }) => writeFunction(name) });
    lines.push(text);
  }

  function declare(node, text) {
    write(node, `${node.init === null || changing.has(node.id.name) ? 'let' : 'const'} ${text};`);
  }

  function writeFunction(name) {
    const node = unwritten.get(name);
    if (!unwritten.delete(name)) return;
    declare(node, `${name}=${code.slice(node.start, node.id.start)}${code.slice(node.id.end, node.end)}`);
  }

  for (const node of program.body) {
    const { type, source } = node;
    if (type === 'FunctionDeclaration') writeFunction(node.id.name);
    else if (type === 'VariableDeclaration') for (const one of node.declarations) declare(one, textOf(one));
    else if (type === 'ImportDeclaration' && source.value.startsWith('./')) lines.push(copiedImports(node));
    else if (type === 'ExportNamedDeclaration' && !source) lines.push(copiedExports(node, changing));
    else write(node, textOf(node));
  }
  return lines.join('\n');
}

/** The hot code is in the shared chunks. Elsewhere the copies would only add bytes. */
export const constants = {
  name: 'constants',
  renderChunk: (code, { path }) => (/chunk-\w+\.js$/.test(path) ? { code: withConstants(code) } : undefined),
};
