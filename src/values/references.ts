// Values that stand for something callable or loadable. They have no CSS, and are equal when their targets are.
import { BaseValue, type Value } from './value.ts';

/** Gets one value per parameter, and for a rest parameter a `SassArgumentList`. May return plain data. */
export type CustomFunction = (args: Value[]) => unknown;

/** A function as a value, for `meta.call()`. */
export class SassFunction extends BaseValue {
  readonly type = 'function';
  /** @internal */
  readonly name: string;
  /** @internal What the evaluator calls, or the signature and callback that it can make that from. */
  readonly target: object;

  /** A function to hand to `meta.call()`, declared like those of the `functions` option. */
  constructor(signature: string, callback: CustomFunction);
  /** @internal */
  constructor(name: string, target: { readonly name: string });
  constructor(signature: string, target: object) {
    super();
    const isCallback = typeof target === 'function';
    this.name = isCallback ? (signature.split('(', 1)[0] ?? '').trim() : signature;
    this.target = isCallback ? { signature, callback: target } : target;
  }
}

export interface MixinTarget {
  readonly name: string;
  readonly acceptsContent: boolean;
}

/** A mixin as a value, from `meta.get-mixin()`. */
export class SassMixin extends BaseValue {
  readonly type = 'mixin';
  /** @internal */
  readonly name: string;
  /** @internal */
  readonly target: MixinTarget;

  /** @internal */
  constructor(target: MixinTarget) {
    super();
    this.name = target.name;
    this.target = target;
  }
}

/** A module as a value, from `meta.get-module()` or `meta.load()`. */
export class SassModule extends BaseValue {
  readonly type = 'module';
  /** @internal */
  readonly target: { readonly name: string };

  /** @internal */
  constructor(target: { readonly name: string }) {
    super();
    this.target = target;
  }
}
