// An import such as `./theme.scss?sheet`, and the id of the module that answers it.

/** `values` asks for a sheet's variables as plain data, and `sheet` for the sheet itself. */
export type Kind = 'values' | 'sheet';

export interface Request {
  readonly path: string;
  readonly kind: Kind;
}

/** What users write. */
export const SPECIFIER = /^(.+\.(?:scss|sass|css))\?(values|sheet)$/;

/** An id ends in `.js`, so that the bundler's own Sass support and other CSS plug-ins leave the module alone. */
export const ID = /^(.+\.(?:scss|sass|css))\.sassscript-(values|sheet)\.js$/;

/** Splits a `SPECIFIER` or an `ID`. */
export function requestIn(text: string, pattern: RegExp): Request | undefined {
  const [, path, kind] = pattern.exec(text) ?? [];
  return path === undefined ? undefined : { path, kind: kind as Kind };
}

export const idOf = ({ path, kind }: Request): string => `${path}.sassscript-${kind}.js`;
