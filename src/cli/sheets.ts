// The sheets that a command line names.
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Syntax } from '../../grammar/sheet/ast.ts';
import { printable } from '../base/source.ts';
import { decodeSheet } from '../node/decode.ts';
import { diskImporter } from '../node/file-importer.ts';
import { locateSheet } from '../node/load-sheet.ts';
import { kindOf } from '../node/resolve.ts';
import { type Importer, syntaxOf } from '../sheet/importer.ts';
import type { Invocation } from './arguments.ts';
import { nameOf, readInput } from './files.ts';
import { complain } from './output.ts';

export interface SheetText {
  readonly text: string;
  readonly url: URL;
  readonly syntax?: Syntax | undefined;
}

export const importerFor = (invocation: Invocation): Importer => diskImporter(invocation, invocation.onLook);

/** No sheet starts with `{`, or with `[` and then `{` or a string. */
export const isJson = (text: string): boolean => /^\s*(?:\{|\[\s*[{"])/.test(text);

async function readSheet(name: string, invocation: Invocation): Promise<SheetText> {
  // What exists but is neither file nor directory is a pipe or a device, as the shell's `<(…)` gives.
  const isStream = name === '-' || (existsSync(name) && kindOf(name) === undefined);
  const path = isStream ? name : locateSheet(name, importerFor(invocation));
  const text = await readInput(path, invocation, decodeSheet);
  if (isJson(text)) complain(`Warning: ${printable(nameOf(path))} is JSON, not Sass. Give it with --vars.`);
  const url = pathToFileURL(path === '-' ? 'stdin' : path);
  // Only `css` takes a .css file for plain CSS. Elsewhere it is read for its variables, as PostCSS users write them.
  return { text, url, syntax: invocation.command === 'css' ? syntaxOf(url) : undefined };
}

/** The sheets of `--load`, and then the one that `variables` or `css` works on. */
export async function readSheets(invocation: Invocation): Promise<SheetText[]> {
  const { command, sheets, operand } = invocation;
  const texts: SheetText[] = [];
  for (const name of command === 'variables' || command === 'css' ? [...sheets, operand] : sheets) {
    texts.push(await readSheet(name, invocation));
  }
  return texts;
}
