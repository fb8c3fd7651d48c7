import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { loadSheet } from 'sassscript/node';
import { compileTemplate } from 'sassscript/template';

// Mail programs know few color names and no hsl(), so every color is written in hex.
const theme = loadSheet('_theme.scss', { colors: 'hex' }).run({ brand: 'hsl(35, 90%, 55%)' });
const welcome = compileTemplate(readFileSync('welcome.html', 'utf8'), { evaluator: theme });

mkdirSync('dist', { recursive: true });
writeFileSync('dist/index.html', welcome.render({ shop: 'Bread & Butter', name: "Sam O'Brien", order: '00417' }));
console.log('Wrote dist/index.html.');
