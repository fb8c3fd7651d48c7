import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  closeCompletion,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { Annotation, EditorState, RangeSetBuilder, type Text } from '@codemirror/state';
import { Decoration, EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { element, fill } from '../dom.ts';
import type { Problem } from '../engine/reports.ts';
import { complete, functionAround, type Vocabulary } from './completion.ts';
import { tokensOf } from './scan.ts';
import { theme } from './theme.ts';

interface EditorOptions {
  readonly label: string;
  readonly placeholder: string;
  readonly isSheet?: boolean;
  /** Where to show the signature of the call around the caret. */
  readonly signature?: HTMLElement;
  readonly vocabulary: () => Vocabulary;
  readonly onEdit: (text: string) => void;
}

/** Each keystroke scans the whole text, so a text with more characters than this is not highlighted. */
const MAX_HIGHLIGHTED = 150_000;

const fromOutside = Annotation.define<true>();

const highlighting = EditorView.decorations.compute(['doc'], ({ doc }) => {
  const marks = new RangeSetBuilder<Decoration>();
  for (const { kind, text, start } of tokensOf(doc.length > MAX_HIGHLIGHTED ? '' : doc.toString())) {
    if (kind !== 'word' && kind !== 'punctuation')
      marks.add(start, start + text.length, Decoration.mark({ class: kind }));
  }
  return marks.finish();
});

/**
 * When you type over highlighted text, Chromium gives the new text a `style` attribute, which the security policy
 * forbids. So the editor makes that change itself.
 */
const typingOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data, isComposing }, view) {
    const { state } = view;
    const { from, to, empty } = state.selection.main;
    if (inputType !== 'insertText' || !data || empty || isComposing) return false;
    const insert = () => state.update(state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    if (!state.facet(EditorView.inputHandler).some((handle) => handle(view, from, to, data, insert))) {
      view.dispatch(insert());
    }
    return true;
  },
});

/** Tab accepts the selected completion. If there is none, the browser moves the focus as usual. */
function onTab(view: EditorView): boolean {
  if (acceptCompletion(view)) return true;
  closeCompletion(view);
  return false;
}

/** A warning covers the word at its place. An error at the very end underlines the last character. */
function diagnosticsOf({ severity, message, place }: Problem, doc: Text): Diagnostic[] {
  if (!place) return [];
  const start = place.span?.start ?? doc.line(Math.min(place.line, doc.lines)).from + place.column - 1;
  const end = place.span?.end ?? start + (/^[\w$@.-]*/.exec(doc.sliceString(start, start + 100))?.[0].length ?? 0);
  const from = Math.max(0, Math.min(start, doc.toString().trimEnd().length - 1));
  return [{ severity, message, from, to: Math.min(Math.max(end, from + 1), doc.length) }];
}

export class Editor {
  private readonly view: EditorView;

  constructor(host: HTMLElement, options: EditorOptions) {
    const { label, isSheet = false, signature, vocabulary, onEdit } = options;
    const showSignature = ({ state, hasFocus }: EditorView, parent: HTMLElement) => {
      const called = hasFocus && functionAround(state.sliceDoc(0, state.selection.main.head), vocabulary());
      fill(parent, called && element('code', '', called.signatures[0]), called && ` ${called.summary}`);
    };
    // In a shadow tree CodeMirror adopts its styles, where otherwise it needs a <style> that the policy forbids.
    const root = host.attachShadow({ mode: 'open' });
    this.view = new EditorView({
      root,
      parent: root,
      extensions: [
        theme,
        highlighting,
        typingOverSelection,
        isSheet ? lineNumbers() : [],
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorState.languageData.of(() => [{ commentTokens: { line: '//' } }]),
        placeholder(options.placeholder),
        highlightSpecialChars(),
        history(),
        bracketMatching(),
        closeBrackets(),
        autocompletion({
          icons: false,
          override: [(context) => complete(context, vocabulary(), isSheet)],
          activateOnCompletion: ({ type }) => type === 'namespace',
        }),
        keymap.of([{ key: 'Tab', run: onTab }, ...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
        EditorView.updateListener.of(({ view, docChanged, selectionSet, focusChanged, transactions }) => {
          if (docChanged && !transactions.some((each) => each.annotation(fromOutside)))
            onEdit(view.state.doc.toString());
          if (signature && (docChanged || selectionSet || focusChanged)) showSignature(view, signature);
        }),
      ],
    });
  }

  /** Replaces the text, in a way that can be undone. */
  setText(text: string): void {
    const { doc } = this.view.state;
    if (doc.toString() === text) return;
    this.view.dispatch({ changes: { from: 0, to: doc.length, insert: text }, annotations: fromOutside.of(true) });
  }

  underline(problems: readonly Problem[]): void {
    const { state } = this.view;
    const diagnostics = problems.flatMap((problem) => diagnosticsOf(problem, state.doc));
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  /** Takes the focus, with the caret at a problem or else at the end. */
  focus(problem?: Problem): void {
    const { doc } = this.view.state;
    const anchor = (problem && diagnosticsOf(problem, doc)[0]?.from) ?? doc.length;
    this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.view.focus();
  }
}
