import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { SassError } from 'sassscript';
import { loadSheet } from 'sassscript/node';

// The files are read once. With `data: 'css'` a setting may be any CSS value, but it is never run as Sass.
const sheet = loadSheet('theme.scss', { data: 'css', onWarning: ({ message }) => console.warn(message) });
const tenants = new Map(Object.entries(JSON.parse(readFileSync('tenants.json', 'utf8'))));

const links = [...tenants.keys()].map((name) => `<a class="btn btn-primary" href="/${name}/">${name}</a>`);
const PAGE = `<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <title>A stylesheet for each tenant</title>
  <link rel="stylesheet" href="theme.css">
  <main class="container py-5">
    <h1>A stylesheet for each tenant</h1>
    <p class="alert alert-primary">Every tenant has this page, and a Bootstrap of its own.</p>
    ${links.join(' ')}
  </main>
</html>`;

function respond(path) {
  const [, name, file] = path.split('/');
  const settings = tenants.get(name);
  if (settings && file === '') return [200, 'text/html', PAGE];
  if (!settings || file !== 'theme.css') return [404, 'text/plain', 'Not found.'];
  try {
    return [200, 'text/css', sheet.render(settings, { style: 'compressed' }).css];
  } catch (error) {
    // One tenant's bad setting harms nobody else.
    if (!(error instanceof SassError)) throw error;
    console.error(`${name}: ${error}`);
    return [500, 'text/plain', 'This theme has a bad setting.'];
  }
}

const server = createServer((request, response) => {
  const [status, type, body] = respond(request.url.split('?')[0]);
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
});

server.listen(process.env.PORT ?? 3000, '127.0.0.1', () => {
  for (const name of tenants.keys()) console.log(`http://127.0.0.1:${server.address().port}/${name}/`);
});
