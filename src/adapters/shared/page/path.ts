import { decodePart } from '../../../query/encoding.js';

// Every hook asks for the current path on every render.
let last = { path: '', plain: '' };

/** One spelling for all those of a path: routers differ in escapes, and in a final slash. */
export function plainPath(path: string): string {
  if (path !== last.path) {
    const parts = path.replace(/\/$/, '').split('/');
    last = { path, plain: parts.map(decodePart).map(encodeURIComponent).join('/') };
  }
  return last.plain;
}

export const samePath = (a: string, b: string): boolean => plainPath(a) === plainPath(b);
