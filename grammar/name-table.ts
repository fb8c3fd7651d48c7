const SLOTS = 1024;

const slotOf = (name: string) =>
  name === '' ? 0 : (name.charCodeAt(0) * 331 + name.charCodeAt(name.length - 1) * 29 + name.length) % SLOTS;

interface Link<Entry> {
  readonly name: string;
  readonly entry: Entry;
  readonly next: Link<Entry> | undefined;
}

/**
 * A fixed map for looking up names that were just cut from a source. A `Map` has the engine hash all of each new
 * string, which takes longer than comparing it with the one or two names that have its length and its ends.
 */
export class NameTable<Entry> extends Map<string, Entry> {
  private readonly slots = new Array<Link<Entry> | undefined>(SLOTS).fill(undefined);

  private constructor(entries: Iterable<readonly [string, Entry]>) {
    super(entries);
    for (const [name, entry] of this) this.slots[slotOf(name)] = { name, entry, next: this.slots[slotOf(name)] };
  }

  static of<Entry>(entries: Iterable<readonly [string, Entry]>): ReadonlyMap<string, Entry> {
    return new NameTable(entries);
  }

  override get(name: string): Entry | undefined {
    let link = this.slots[slotOf(name)];
    while (link && link.name !== name) link = link.next;
    return link?.entry;
  }
}
