// The sheets that a command line names.
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Syntax } from '../../grammar/sheet/ast.ts';
import { printable } from '../base/source.ts';
import { decodeSheet } from '../node/decode.ts';
import { diskImporter } from '../node/file-importer.ts';
import { locateSheet } from '../node/load-sheet.ts';
import { kindOf } from '../node/resolve.ts';
import { type DiskImporter, syntaxOf } from '../sheet/importer.ts';
import type { Invocation } from './arguments.ts';
import { nameOf, readInput } from './files.ts';
import { shorten } from './messages.ts';
import { complain } from './output.ts';

export interface SheetText {
  readonly text: string;
  readonly url: URL;
  /** It seems to be no Sass at all, and its user has been told. */
  readonly isDoubtful?: boolean;
  readonly syntax?: Syntax | undefined;
}

export const importerFor = (invocation: Invocation): DiskImporter => diskImporter(invocation, invocation.onLook);

/** No sheet starts with `{`, or with `[` and then `{` or a string. */
const isJson = (text: string): boolean => /^\s*(?:\{|\[\s*[{"])/.test(text);

/** Why a file is probably not the sheet that its user meant. */
function doubtAbout(name: string, path: string, text: string, invocation: Invocation): string | undefined {
  if (isJson(text)) return `${nameOf(name)} is JSON, not Sass. Give it with --vars.`;
  const { command, definitions, dataFiles } = invocation;
  const needsVariables = command !== 'css' || definitions.length + dataFiles.length > 0;
  if (!needsVariables || !name.startsWith('pkg:') || !path.endsWith('.css')) return undefined;
  return `${name} stands for ${shorten(path)}, which is plain CSS. For variables, name a Sass file in the package.`;
}

async function readSheet(name: string, invocation: Invocation): Promise<SheetText> {
  // What exists but is neither file nor directory is a pipe or a device, as the shell's `<(…)` gives.
  const isStream = name === '-' || (existsSync(name) && kindOf(name) === undefined);
  const path = isStream ? name : locateSheet(name, importerFor(invocation));
  const text = await readInput(path, invocation, decodeSheet);
  const doubt = doubtAbout(name, path, text, invocation);
  if (doubt) complain(`Warning: ${printable(doubt)}`);
  const url = pathToFileURL(path === '-' ? 'stdin' : path);
  // Only `css` takes a .css file for plain CSS. Elsewhere it is read for its variables, as PostCSS users write them.
  const syntax = invocation.command === 'css' ? syntaxOf(url) : undefined;
  return { text, url, syntax, isDoubtful: doubt !== undefined };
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
