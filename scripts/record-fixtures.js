// Records the answers in `fixtures/` from the real compilers. To add a case, give it an expression and run this.
// A case with a "ruby-3.7" key asks Ruby Sass 3.7, which must then be installed; any other asks both Dart versions.
import { writeFileSync } from 'node:fs';
import { readFixtures } from '../test/support/fixtures.js';
import { askRuby, askSass, PACKAGES } from '../test/support/oracle.js';

const wanted = process.argv.slice(2);
const line = (item) =>
  `  {${Object.entries(item)
    .map((entry) => entry.map((part) => JSON.stringify(part)).join(': '))
    .join(', ')}}`;

for (const { name, url, cases } of readFixtures()) {
  if (wanted.length > 0 && !wanted.includes(name.replace('.json', ''))) continue;
  const forRuby = cases.filter((item) => 'ruby-3.7' in item);
  if (forRuby.length > 0) for (const [index, css] of askRuby(forRuby).entries()) forRuby[index]['ruby-3.7'] = css;
  for (const item of cases.filter((each) => !forRuby.includes(each))) {
    for (const dialect of Object.keys(PACKAGES)) item[dialect] = askSass(dialect, item.expression, item.sheet);
  }
  writeFileSync(url, `[\n${cases.map(line).join(',\n')}\n]\n`);
  console.log(`${name}: ${cases.length} cases`);
}
