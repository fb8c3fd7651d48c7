import { EditorView } from '@codemirror/view';

const underline = (color: string) => ({
  backgroundImage: 'none',
  textDecoration: `underline wavy ${color} 1.5px`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '4px',
});

/** The colors and sizes are the page's custom properties, which reach into the shadow tree. */
export const theme = EditorView.theme({
  '&': { color: 'var(--ink)', maxHeight: 'var(--editor-max)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': {
    fontFamily: 'var(--mono)',
    fontVariantLigatures: 'none',
    wordSpacing: 'normal',
    lineHeight: '1.65',
  },
  '.cm-content': { padding: '12px 0', minHeight: 'var(--editor-min)', caretColor: 'var(--accent)' },
  // The rest of a wrapped line is indented, so that it does not look like a new line.
  '.cm-line': { padding: '0 12px 0 calc(12px + 4ch)', textIndent: '-4ch' },
  '.cm-placeholder': { color: 'var(--muted)', textIndent: '0' },
  '.cm-gutters': { background: 'none', border: 'none', color: 'var(--muted)', paddingLeft: '8px' },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--accent-wash)', outline: '1px solid var(--edge)' },
  '.comment': { color: 'var(--muted)' },
  '.string': { color: 'var(--code-string)' },
  '.variable': { color: 'var(--accent)' },
  '.keyword': { color: 'var(--code-keyword)' },
  '.number': { color: 'var(--code-number)' },
  '.function': { color: 'var(--code-function)' },
  '.cm-lintRange-error': underline('var(--error)'),
  '.cm-lintRange-warning': underline('var(--warning)'),
  '.cm-lintPoint-error:after': { borderBottomColor: 'var(--error)' },
  '.cm-diagnostic': { padding: '6px 10px', font: '14px/1.4 var(--sans)', maxWidth: '420px' },
  '.cm-tooltip': {
    background: 'var(--surface)',
    border: '1px solid var(--edge)',
    borderRadius: '8px',
    boxShadow: '0 8px 24px #0003',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    font: '13px var(--mono)',
    maxWidth: 'min(440px, 86vw)',
    maxHeight: '15em',
    padding: '4px',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '5px 8px', borderRadius: '5px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    background: 'var(--accent-wash)',
    color: 'var(--ink)',
    boxShadow: 'inset 2px 0 var(--accent)',
  },
  '.cm-completionMatchedText': { textDecoration: 'none', fontWeight: '700', color: 'var(--accent)' },
  '.cm-completionDetail': { color: 'var(--muted)', fontStyle: 'normal' },
  '.cm-tooltip.cm-completionInfo': { padding: '8px 12px', font: '14px/1.4 var(--sans)' },
});
