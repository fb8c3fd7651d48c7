/** Bundlers rename classes, as `SassColor` to `_SassColor`. This keeps the name that `console.log()` shows. */
export const keepName = (type: object, name: string): void => void Object.defineProperty(type, 'name', { value: name });
