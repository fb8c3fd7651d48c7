import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = new URL('../../fixtures/', import.meta.url);

export const DIALECTS = ['dart-1', 'dart-2', 'ruby-3.7', 'ruby-3.2'];

/** Each file of `fixtures/`, with its cases. */
export function readFixtures() {
  return readdirSync(FOLDER)
    .filter((name) => name.endsWith('.json'))
    .map((name) => ({
      name,
      url: new URL(name, FOLDER),
      cases: JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8')),
    }));
}
