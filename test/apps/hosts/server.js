// Serves what Astro has built, and answers as the server of an Inertia app does.
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';

function answer({ url, headers }) {
  const { pathname, searchParams } = new URL(url, 'http://localhost');
  if (pathname.endsWith('.js')) return ['text/javascript', readFileSync(`dist${pathname}`)];
  if (!pathname.startsWith('/inertia')) {
    const file = `dist${pathname}/index.html`;
    return ['text/html', existsSync(file) ? readFileSync(file) : '<body></body>'];
  }
  const props = { name: pathname.at(-1), loaded: searchParams.get('q'), errors: {} };
  const page = JSON.stringify({ component: 'Page', props, url, version: '1' });
  if (headers['x-inertia']) return ['application/json', page];
  const script = `<script data-page="app" type="application/json">${page}</script>`;
  return [
    'text/html',
    readFileSync('dist/inertia/index.html', 'utf8').replace('<div', `${script}<div`),
  ];
}

createServer((request, response) => {
  const [type, body] = answer(request);
  const marks = request.headers['x-inertia'] ? { 'x-inertia': 'true' } : {};
  response
    .writeHead(200, { 'content-type': type, 'cache-control': 'no-store', ...marks })
    .end(body);
}).listen(4360, '127.0.0.1');
