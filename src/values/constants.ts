import { BaseValue } from './value.ts';

/** `true` or `false`. See `sassTrue` and `sassFalse`. */
export class SassBoolean extends BaseValue {
  readonly type = 'boolean';

  constructor(readonly value: boolean) {
    super();
    Object.freeze(this);
  }

  override get isTruthy(): boolean {
    return this.value;
  }
}

/** The type of `sassNull`. */
export class SassNull extends BaseValue {
  readonly type = 'null';

  override get isTruthy(): boolean {
    return false;
  }

  override get realNull(): null {
    return null;
  }
}

/** Sass's `true`. */
export const sassTrue = new SassBoolean(true);
/** Sass's `false`. */
export const sassFalse = new SassBoolean(false);
/** Sass's `null`. */
export const sassNull = new SassNull();
Object.freeze(sassNull);

export const sassBoolean = (value: boolean): SassBoolean => (value ? sassTrue : sassFalse);
