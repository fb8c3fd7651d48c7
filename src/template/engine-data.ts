// Template engines wrap some of their data in objects of their own. This takes the data out again.

/** The result of a method, or the object itself if it has no such method. */
function ask(data: object, method: string): unknown {
  const member: unknown = Reflect.get(data, method);
  return typeof member === 'function' ? member.call(data) : data;
}

/** What a Drop has without adding anything to it. */
const INHERITED = ['constructor', 'liquidMethodMissing'];

/** The members of a Drop and of its classes. A method may have effects, so it is not called, and to use it is an error. */
function membersOf(drop: object): Record<string, unknown> {
  const names = Object.keys(drop);
  let owner: object | null = Object.getPrototypeOf(drop);
  for (; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    names.push(...Object.getOwnPropertyNames(owner).filter((name) => !INHERITED.includes(name)));
  }
  return Object.fromEntries(names.map((name) => [name, Reflect.get(drop, name)]));
}

/** The data that one of an engine's objects stands for. Any other object is given back as it is. */
export function unwrap(data: object): unknown {
  if (data instanceof Date) return data;
  // Handlebars's SafeString has `toHTML()`. Liquid lets any object say what it stands for with `toLiquid()`.
  const inner = ask(data, 'toHTML' in data ? 'toHTML' : 'toLiquid');
  if (typeof inner !== 'object' || inner === null) return inner;
  // Nunjucks's safe strings and macro results, and Liquid's `nil` and other Drops, answer to `valueOf()`.
  const value = ask(inner, 'valueOf');
  if (value !== inner) return value;
  return 'liquidMethodMissing' in inner ? membersOf(inner) : inner;
}
