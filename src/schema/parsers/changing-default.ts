// A default that a function gives, such as `() => today()`.
import { cached } from '../../runtime/cached.js';
import { sameOutput } from '../data/compare.js';
import type { AnyParser } from '../types.js';

/** The parser with the default that a hook has kept. */
export function withKeptDefault(
  parser: AnyParser,
  kept: unknown,
  getDefault: (() => unknown) | undefined,
): AnyParser {
  // If the default has changed since, a value that equals the old one must stay in the URL.
  const isOutdated = getDefault && !sameOutput(kept, getDefault());
  return { ...parser, defaultValue: kept, ...(isOutdated && { clearOnDefault: false }) };
}

const keptBy = /* @__PURE__ */ cached<object, Map<string, unknown>>(() => new Map());

/** The parser for one use. A hook asks for the default once, and anything else each time. */
export function askForDefault(
  parser: AnyParser,
  hook: object | undefined,
  key: string,
  isWriting: boolean,
): AnyParser {
  const getDefault = parser.getDefault!;
  if (!hook) return { ...parser, defaultValue: getDefault() };
  const kept = keptBy(hook);
  // An inline function is a new one in each render, but has the same text.
  const id = `${key} ${String(getDefault)}`;
  if (!kept.has(id)) kept.set(id, getDefault());
  return withKeptDefault(parser, kept.get(id), isWriting ? getDefault : undefined);
}

/** Gives `defaultValue` to code that asks the parser itself. A spread leaves it out, and so calls nothing. */
export const withDefaultGetter = (parser: AnyParser): AnyParser =>
  parser.getDefault
    ? Object.defineProperty(parser, 'defaultValue', { get: parser.getDefault, enumerable: false })
    : parser;
