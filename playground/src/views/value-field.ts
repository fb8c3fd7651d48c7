import { codeInput, element, fill, setText } from '../dom.ts';
import type { Outcome } from '../engine/reports.ts';
import { sentenceOf } from './parts.ts';

let count = 0;

/** A field for a variable's value, with a picker while that is a color, and a line for its problem or result. */
export class ValueField {
  readonly input: HTMLInputElement;
  readonly box: HTMLElement;
  readonly note = element('p', { id: `note-${++count}` });
  private readonly picker = element('input', { type: 'color', hidden: 'hidden' });
  /** The picker has no alpha, so the color's alpha digits are kept here and added to what is picked. */
  private alphaDigits = '';

  constructor(onEdit: (source: string) => void) {
    this.input = codeInput('Value', onEdit);
    this.input.setAttribute('aria-describedby', this.note.id);
    this.box = element('div', 'field value', this.input, this.picker);
    this.picker.addEventListener('input', () => {
      this.input.value = this.picker.value + this.alphaDigits;
      onEdit(this.input.value);
    });
  }

  /** The name includes its `$` or `--`. */
  setName(name: string): void {
    this.input.ariaLabel = `Value of ${name}`;
    this.picker.ariaLabel = `Pick a color for ${name}`;
  }

  /** Sets the picker, or hides it if the value is not a color. */
  showColor(hex: string | undefined): void {
    this.picker.hidden = hex === undefined;
    // While the picker is being dragged, its own value is newer than any report.
    if (hex && document.activeElement !== this.picker) setText(this.picker, hex.slice(0, 7));
    this.alphaDigits = hex?.slice(7) ?? '';
  }

  show({ value, problems: [problem] }: Outcome): void {
    this.showColor(value?.type === 'color' ? value.swatches[0]?.hex : undefined);
    this.input.ariaInvalid = String(problem?.severity === 'error');
    const source = this.input.value.trim();
    const isComputed = value && source && value.text !== source && document.activeElement !== this.picker;
    this.note.className = `note ${problem?.severity ?? ''}`;
    fill(this.note, problem ? sentenceOf(problem) : isComputed && element('code', '', `= ${value.text.slice(0, 200)}`));
  }
}
