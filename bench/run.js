// `npm run bench` runs every part, each in a process of its own. `npm run bench -- speed` runs one.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const parts = process.argv.length > 2 ? process.argv.slice(2) : ['speed', 'size', 'growth', 'memory'];

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model}\n`);
for (const part of parts)
  execFileSync(process.execPath, [fileURLToPath(new URL(`${part}.js`, import.meta.url))], { stdio: 'inherit' });
