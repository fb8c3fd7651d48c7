// The variables that the caller gives to a run, and why one of them had no effect.
import type { Assignment, Statement } from '../../grammar/sheet/ast.ts';
import { abridge, SassError } from '../base/error.ts';
import { positionOf, printable, type Span } from '../base/source.ts';
import type { Warning } from '../functions/context.ts';
import { closest } from '../functions/suggest.ts';
import { givenText } from '../values/given-text.ts';
import type { Value } from '../values/value.ts';
import { describe } from '../values/write/value.ts';
import { type Configuration, implicitConfiguration } from './configuration.ts';
import type { SheetFile } from './loader.ts';
import { originOf, type SheetModule } from './module.ts';
import type { FileScope } from './scopes.ts';
import type { VariableTable, Watcher } from './variables.ts';

/** Notes which of the caller's variables the sheet takes or reads. */
export class Overrides implements Watcher {
  /** Offers them to the `!default` variables of a module. */
  readonly configuration: Configuration = implicitConfiguration((name) => this.take(name));
  private readonly used = new Set<string>();

  constructor(readonly values: ReadonlyMap<string, Value>) {}

  take(name: string): Value | undefined {
    const value = this.values.get(name);
    if (value) this.used.add(name);
    return value;
  }

  read(_: VariableTable, name: string, value: Value | undefined): void {
    if (value && value === this.values.get(name)) this.used.add(name);
  }

  /** A mistyped override fails deep inside a framework. If the error is about its text, this names the override. */
  explain(error: unknown): unknown {
    if (!(error instanceof SassError)) return error;
    const operands = /(?:but got|, as in)( .{1,200})\.$/.exec(error.message)?.[1] ?? '';
    for (const [name, value] of this.values) {
      if (value.type !== 'string' || !`${operands} `.includes(` ${describe(value)} `)) continue;
      error.message += printable(` Check the override of $${abridge(name)}.`);
      break;
    }
    return error;
  }

  get unused(): [string, Value][] {
    return [...this.values].filter(([name]) => !this.used.has(name));
  }
}

export interface OverrideProblem {
  readonly name: string;
  /** An `unknown` name is nowhere in the sheet. A `lost` one is, but its value does not arrive as it was meant. */
  readonly kind: 'unknown' | 'lost';
  readonly warning: Warning;
}

/** What a finished run has been through. */
export interface Aftermath {
  readonly root: FileScope;
  /** Each file that ran, with the module that it ran in. */
  readonly files: ReadonlyMap<SheetFile, SheetModule>;
}

/** A line of a sheet that gives a variable its value. */
interface Declaration {
  readonly kind: 'with' | 'plain' | 'default';
  readonly file: SheetFile;
  readonly span: Span;
}

/** In the order in which they explain a loss. */
const CAUSES: Record<Declaration['kind'], string> = {
  with: 'this "with" fixes its value. Add !default to the setting here',
  plain: 'it is assigned here without !default, which replaces it. Add !default here',
  default:
    'it belongs to a module that the sheet reaches only through others. Write a sheet that has a @use of this file above the rest',
};

const isOwn = (statement: Statement): statement is Assignment =>
  statement.type === 'assignment' && statement.namespace === null;

function declarationsByName({ root, files }: Aftermath): Map<string, Declaration[]> {
  const byName = new Map<string, Declaration[]>();
  const add = (name: string, declaration: Declaration) => {
    if (!byName.get(name)?.push(declaration)) byName.set(name, [declaration]);
  };
  for (const [file, module] of files) {
    for (const statement of file.statements) {
      if (isOwn(statement) && !(statement.isDefault && module === root.module))
        add(statement.name, { kind: statement.isDefault ? 'default' : 'plain', file, span: statement.span });
      if (statement.type !== 'use' && statement.type !== 'forward') continue;
      for (const { name, isDefault, span } of statement.settings)
        if (!isDefault) add(name, { kind: 'with', file, span });
    }
  }
  return byName;
}

/** The variables that the sheet's own files name anywhere, also in CSS or in functions that did not run. */
function namesInRoot({ root, files }: Aftermath): Set<string> {
  const names = new Set<string>();
  for (const [{ source }, module] of files) {
    if (module !== root.module) continue;
    for (const [, name = ''] of source.text.matchAll(/(?<![\w-]\.)\$([-\w\u0080-\uffff]+)/g))
      names.add(name.replaceAll('_', '-'));
  }
  return names;
}

/** A variable that was forwarded `as button-*` is declared without that prefix. */
function declaredName(name: string, { files }: Aftermath): string {
  for (const module of files.values()) {
    if (module.forwarded.variable.has(name)) return originOf(module, 'variable', name).name;
  }
  return name;
}

function warningOfLoss(name: string, declarations: readonly Declaration[]): Warning {
  const start = `The override of $${abridge(name)} has no effect: `;
  // After `$c: () !default`, the `$c: map.merge(…, $c)` of the same file replaces nothing.
  const configurable = new Set(declarations.flatMap(({ kind, file }) => (kind === 'default' ? file : [])));
  const suspects = declarations.filter(({ kind, file }) => kind !== 'plain' || !configurable.has(file));
  for (const [kind, cause] of Object.entries(CAUSES)) {
    const found = suspects.find((declaration) => declaration.kind === kind);
    if (!found) continue;
    const { file } = found.file.source;
    const place = { ...positionOf(found.file.source, found.span.start), ...(file !== undefined && { file }) };
    return { message: printable(`${start}${cause}.`), ...place };
  }
  return {
    message: printable(`${start}the sheet assigns it without !default, which replaces it.`),
    line: 1,
    column: 1,
  };
}

function warningOfUnknown(name: string, value: Value, known: ReadonlySet<string>, root: SheetFile): Warning {
  const hyphenated = name.replace(/(?<=[a-z])[A-Z\d]|(?<=\d)[A-Z]/g, '-$&').toLowerCase();
  const meant = known.has(hyphenated) ? hyphenated : closest(hyphenated, known);
  let advice = meant === undefined ? '.' : `; did you mean $${meant}?`;
  if (root.syntax === 'css')
    advice = `: ${root.source.file ?? 'it'} is plain CSS. Load the package's .scss file instead.`;
  if (name === 'variables' && value.type === 'map')
    advice = '. Pass the variables themselves, as in run({ primary }), without "variables" around them.';
  const message = `The override of $${abridge(name)} has no effect, since the sheet has no such variable${advice}`;
  return { message: printable(message), line: 1, column: 1 };
}

/** To `@if`, the text "false" is true. */
function quotedKeywords({ values }: Overrides): OverrideProblem[] {
  return [...values].flatMap(([name, value]): OverrideProblem[] => {
    if (value.type !== 'string' || !/^(?:false|null)$/.test(givenText(value) ?? '')) return [];
    const message = `The override of $${abridge(name)} is the text "${value.text}", which Sass counts as true. Write ${value.text} without quotes.`;
    return [{ name, kind: 'lost', warning: { message: printable(message), line: 1, column: 1 } }];
  });
}

export const problemsOf = (overrides: Overrides, aftermath: Aftermath): OverrideProblem[] => [
  ...quotedKeywords(overrides),
  ...withoutEffect(overrides, aftermath),
];

/** The overrides that changed nothing, other than by being equal to what the sheet says. */
function withoutEffect(overrides: Overrides, aftermath: Aftermath): OverrideProblem[] {
  const { unused } = overrides;
  if (unused.length === 0) return [];
  const { root } = aftermath;
  const declarations = declarationsByName(aftermath);
  const named = namesInRoot(aftermath);
  const known = new Set([...declarations.keys(), ...named]);
  return unused.flatMap(([name, value]): OverrideProblem[] => {
    const isKept = root.module.own.variable.peek(name) === value;
    const found = declarations.get(declaredName(name, aftermath)) ?? [];
    if (isKept && named.has(name)) return [];
    if (isKept && found.length === 0)
      return [{ name, kind: 'unknown', warning: warningOfUnknown(name, value, known, root.file) }];
    // `null` asks for the sheet's own value.
    const isAsWished = value.type === 'null' || (!isKept && String(root.variable(name)) === String(value));
    return isAsWished ? [] : [{ name, kind: 'lost', warning: warningOfLoss(name, found) }];
  });
}
