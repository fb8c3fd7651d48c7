import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import type { EditorView } from '@codemirror/view';
import type { FunctionDescription } from 'sassscript';
import { openCall, tokensOf } from './scan.ts';

/** What an editor can offer. Variables have their `$`, and come with the text of their value. */
export interface Vocabulary {
  readonly functions: readonly FunctionDescription[];
  readonly variables: readonly (readonly [name: string, text: string])[];
}

const RULES = '@use @function @return @if @else @each @for @while @mixin @include @content @debug @warn @error';
const STATEMENT_WORDS = `${RULES} !default !global`.split(' ').map((label): Completion => ({ label }));

/** The function among whose arguments a text ends. */
export function functionAround(before: string, { functions }: Vocabulary): FunctionDescription | undefined {
  const call = openCall(before);
  return functions.find(({ name }) => name === call);
}

function functionOption({ name, signatures, summary }: FunctionDescription): Completion {
  return {
    label: name,
    detail: signatures[0]?.slice(name.length) ?? '',
    ...(summary && { info: summary }),
    apply(view: EditorView, _, from, to) {
      const insert = view.state.sliceDoc(to, to + 1) === '(' ? name : `${name}()`;
      const selection = { anchor: from + name.length + 1 };
      view.dispatch({ changes: { from, to, insert }, selection, userEvent: 'input.complete' });
    },
  };
}

function keywordOptions(called: FunctionDescription | undefined): Completion[] {
  return (called?.keywords ?? []).map((name) => ({ label: `$${name}:`, apply: `$${name}: `, detail: 'argument' }));
}

export function complete(
  context: CompletionContext,
  vocabulary: Vocabulary,
  isSheet: boolean,
): CompletionResult | null {
  const before = context.state.sliceDoc(0, context.pos);
  const word = /[\w$@!#.\u0080-\uffff-]*$/.exec(before.slice(-100))?.[0].replace(/^-(?=\$)/, '') ?? '';
  if ((!word && !context.explicit) || /^-?[\d#.]|^-$/.test(word)) return null;
  const tokens = [...tokensOf(before)];
  const last = tokens.at(-1);
  const isInText = last?.kind === 'comment' || last?.kind === 'string';
  if (isInText && last.start + last.text.length === before.length) return null;
  const from = context.pos - word.length;
  if (/^[@!]/.test(word)) return isSheet ? { from, options: STATEMENT_WORDS } : null;

  const variables = new Map(vocabulary.variables);
  // Parameters and local variables are known only from the text.
  for (const { kind, text, start } of isSheet ? tokens : []) {
    if (kind === 'variable' && start < from && !variables.has(text)) variables.set(text, '');
  }
  const startsArgument = /[(,]$/.test(before.slice(0, from).trimEnd());
  const modules = new Set(vocabulary.functions.flatMap(({ name }) => /^[^.]+\./.exec(name) ?? []));
  const options = [
    ...Array.from(variables, ([label, text]) => ({
      label,
      detail: text.slice(0, 40),
      boost: label[0] === '$' ? 2 : 0,
    })),
    ...(startsArgument ? keywordOptions(functionAround(before, vocabulary)) : []),
    ...Array.from(modules, (label) => ({ label, detail: 'module', type: 'namespace', boost: 1 })),
    ...vocabulary.functions.map(functionOption),
  ];
  return { from, options };
}
