import { createParser } from './create-parser.js';
import type { SingleParserBuilder } from '../types.js';

/**
 * The exact text.
 *
 * @example
 * useQueryState('q', parseAsString.withDefault(''));
 */
export const parseAsString: SingleParserBuilder<string> = /* @__PURE__ */ createParser({
  parse: (text) => text,
  serialize: String,
});
