// Why `variables` gives less than its user probably expects, and what to try.
import { abridge } from '../../base/error.ts';
import { printable } from '../../base/source.ts';
import type { SheetFile } from '../../sheet/loader.ts';
import type { Invocation } from '../arguments.ts';
import { nameOf } from '../files.ts';
import type { Workspace } from '../workspace.ts';

/** The start of the `:export` rule of CSS Modules, in either syntax. */
const EXPORT_BLOCK = /(?:^|[;}])[ \t]*:export[ \t]*(?:\{|$)/m;

function whyEmpty(root: SheetFile, name: string, workspace: Workspace): string {
  const hidden = [...workspace.evaluator.variables().keys()].find((key) => key.startsWith('-'));
  if (hidden !== undefined) {
    const variable = `$${abridge(workspace.writtenName(hidden))}`;
    return (
      `${name} has only private variables, such as ${variable}: a name that starts with - or _ is left out. ` +
      `To list one, @import the file in another that gives it a public name: ${variable.replace(/[-_]+/, '')}: ${variable};`
    );
  }
  for (const statement of root.statements) {
    if (statement.type !== 'use' || statement.namespace === null || statement.url.startsWith('sass:')) continue;
    const url = `"${abridge(statement.url)}"`;
    return (
      `${name} declares no variables, and those of @use ${url} stay in its namespace. ` +
      `To list them, write @forward ${url}, or give that file instead.`
    );
  }
  if (/(?:^|[{;\s])--[\w-]+\s*:/.test(root.source.text)) {
    return `${name} declares no Sass variables. Custom properties such as --name are not listed.`;
  }
  return `${name} declares no variables at its top level. Give the file that does, or one that loads it with @forward.`;
}

export function hintFor(workspace: Workspace, isEmpty: boolean, { operand, rules }: Invocation): string | undefined {
  const name = printable(nameOf(operand));
  const root = workspace.files.at(-1);
  if (!rules && workspace.allFiles.some(({ source }) => EXPORT_BLOCK.test(source.text))) {
    return `${name} has an :export block, which is a style rule and so was not run. Add --rules to get its values.`;
  }
  const isExplained = workspace.sheets.at(-1)?.isDoubtful;
  return isEmpty && root && !isExplained ? printable(whyEmpty(root, name, workspace)) : undefined;
}
