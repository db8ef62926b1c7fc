import { refuse } from '../parsers/run-parser.js';

export const MAX_DEPTH = 100;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|\d[\d.e+-]*/gi;

/** Throws for well-formed JSON that is too deep to walk safely, or whose numbers would change. */
function checkJson(json: string): string {
  let depth = 0;
  for (const [token] of json.matchAll(TOKEN)) {
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth--;
    else if (+token === Infinity || (/^\d{16,}$/.test(token) && String(+token) !== token)) {
      refuse('holds a number too large to be exact');
    }
    if (depth > MAX_DEPTH) refuse(`nested deeper than ${MAX_DEPTH} levels`);
  }
  return json;
}

export function readJson(text: string): unknown {
  const value: unknown = JSON.parse(text);
  checkJson(text);
  return value;
}

/** Like `JSON.stringify`, but throws for what that would silently turn into `null` or `{}`. */
export function writeJson(value: unknown): string {
  const json = JSON.stringify(value, function (this: Record<string, unknown>, key, item: unknown) {
    const isLost =
      (typeof item === 'number' && !Number.isFinite(item)) ||
      (item === null && this[key] !== null) ||
      item instanceof Map ||
      item instanceof Set;
    return isLost ? refuse(`JSON cannot hold ${String(this[key])}`) : item;
  }) as string | undefined;
  return checkJson(json ?? refuse(`JSON cannot hold a ${typeof value}`));
}

export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  value !== null &&
  // Compared by depth, as each realm has an `Object.prototype` of its own.
  Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null;
