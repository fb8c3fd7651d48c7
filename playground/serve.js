import { mkdir, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { buildSite } from './site/build.js';
import { serve } from './site/server.js';

const FOLDER = new URL('public/', import.meta.url);
const USUAL_PORT = 4173;
const USAGE = `Usage: npm run playground [-- OPTION]

  --port N   Serve on this port, rather than on ${USUAL_PORT} or any free one
  --build    Only write the static files, to playground/public`;

async function main() {
  const { values } = parseArgs({
    options: { port: { type: 'string' }, build: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) return console.log(USAGE);
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) < 2 ** 16)) {
    throw new Error(`--port must be a number from 0 to 65535, but is "${values.port}".`);
  }
  const files = await buildSite();
  if (values.build) {
    await mkdir(FOLDER, { recursive: true });
    for (const [name, contents] of files) await writeFile(new URL(name, FOLDER), contents);
    return console.log(`Wrote ${files.size} files to ${fileURLToPath(FOLDER)}`);
  }
  const { url } = await serve(files, Number(values.port ?? USUAL_PORT)).catch((error) => {
    if (error.code !== 'EADDRINUSE' || values.port !== undefined) throw error;
    return serve(files, 0);
  });
  console.log(`The playground is at ${url}\nPress Ctrl-C to stop.`);
}

main().catch((error) => {
  console.error(error.code?.startsWith('ERR_PARSE_ARGS') ? `${error.message}\n\n${USAGE}` : error.message);
  process.exitCode = 1;
});
