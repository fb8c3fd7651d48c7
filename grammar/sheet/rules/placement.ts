// Where each kind of statement may stand.
import { type IToken, tokenMatcher } from 'chevrotain';
import { isAny } from '../../token-factory.ts';
import * as c from '../lexer/css-tokens.ts';
import * as s from '../lexer/tokens.ts';

/** What a block belongs to. `query` stands for `@media`, `@supports` and `@at-root`. */
export type Owner =
  'function' | 'mixin' | 'content block' | 'control rule' | 'style rule' | 'declaration' | 'unknown at-rule' | 'query';

/** What the blocks around a statement add up to. */
export interface Enclosure {
  readonly routine: 'function' | 'mixin' | undefined;
  readonly isInContent: boolean;
  readonly isInControl: boolean;
  readonly holdsProperties: boolean;
  readonly allowsDeclarations: boolean;
  readonly allowsExtend: boolean;
}

export const TOP_LEVEL: Enclosure = {
  routine: undefined,
  isInContent: false,
  isInControl: false,
  holdsProperties: false,
  allowsDeclarations: false,
  allowsExtend: false,
};

export function enclosureIn(owner: Owner, outer: Enclosure): Enclosure {
  const mayRunInStyleRule = owner === 'style rule' || owner === 'mixin' || owner === 'content block';
  return {
    routine: owner === 'function' || owner === 'mixin' ? owner : outer.routine,
    isInContent: outer.isInContent || owner === 'content block',
    isInControl: outer.isInControl || owner === 'control rule',
    holdsProperties: owner === 'control rule' ? outer.holdsProperties : owner === 'declaration',
    allowsDeclarations: outer.allowsDeclarations || mayRunInStyleRule || owner === 'unknown at-rule',
    allowsExtend: outer.allowsExtend || mayRunInStyleRule,
  };
}

const ANYWHERE = [s.Target, s.Control, s.AtReport, s.End, c.OpenComment];
const AMONG_PROPERTIES = [...ANYWHERE, s.Property, s.AtInclude, s.AtContent];
const BEFORE_MODULES = [s.Target, s.AtUse, s.AtForward, s.End, c.OpenComment, c.Charset];

/** Whether `@use` and `@forward` may still follow the statement that starts with this token. */
export const mayPrecedeModules = (start: IToken): boolean =>
  isAny(start, BEFORE_MODULES) || start.image.startsWith('@charset');

/** Why the statement that starts with this token cannot stand in the enclosure, if it cannot. */
export function misplacement(start: IToken, enclosure: Enclosure, readsCss: boolean): string | undefined {
  const { tokenType: type, image } = start;
  const { routine, isInContent, isInControl } = enclosure;
  if (type === s.AtFunction || tokenMatcher(start, s.AtMixin)) {
    const name = type === s.AtFunction ? '@function' : '@mixin';
    if (routine || isInControl) return `${name} cannot stand here, inside a ${routine ?? 'control rule'}.`;
    // A sheet whose CSS is stepped over may define a function there.
    if (isInContent && (readsCss || name === '@mixin')) return `${name} cannot stand in a content block.`;
  }
  if (type === s.AtReturn && routine !== 'function') return '@return must be inside a @function.';
  if (type === s.AtContent && routine !== 'mixin') return '@content must be inside a @mixin.';
  if (routine === 'function' && !isAny(start, ANYWHERE)) {
    return `${isAny(start, [s.AtInclude, s.AtImport]) ? image : 'CSS'} cannot be inside a @function.`;
  }
  if (enclosure.holdsProperties && !isAny(start, AMONG_PROPERTIES)) {
    return type === c.RawProperty
      ? 'A custom property cannot be nested in another declaration.'
      : 'Only declarations, control rules and @include can be nested in a declaration.';
  }
  if (type === c.AtExtend && !enclosure.allowsExtend) return '@extend must be inside a style rule.';
  if ((type === c.PropertyStart || type === c.RawProperty) && !enclosure.allowsDeclarations) {
    return 'A declaration must be inside a style rule. The name of a variable would start with "$".';
  }
  if (type === s.SkippedCss && enclosure === TOP_LEVEL && image[0] !== '@' && !image.trimEnd().endsWith('}')) {
    return 'This is neither a style rule nor a variable, whose name would start with "$".';
  }
  return undefined;
}
