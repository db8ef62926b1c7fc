import { readFileSync } from 'node:fs';

/** A file of `public`, for the apps that serve it from a route. */
export const fileResponse = (name) => ({
  body: readFileSync(
    /* turbopackIgnore: true */ `../kit/public/${name.replace(/[^\w.]/g, '')}`,
    'utf8',
  ),
  type: name.endsWith('.html') ? 'text/html' : 'application/octet-stream',
});
