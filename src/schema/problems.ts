import { hasMode } from '../query/mode.js';
import { entriesOf, type Values } from '../query/query.js';
import { warn } from '../query/warning.js';
import { urlKeysOf, type Mapping } from './keys.js';
import { lookalikesOf, type Located, type QueryValues } from './locate.js';
import type { KeyReading } from './read.js';
import type { InvalidValue } from './types.js';

/** Something wrong with a link. */
export interface Problem {
  invalid: InvalidValue;
  /** The query's own array for that key. */
  texts: Values;
  /** Garbled text is still read, and a misspelt key may be meant for someone else. */
  kind: 'refused' | 'garbled' | 'misspelt';
}

// Bytes that are not UTF-8 are decoded as U+FFFD, which a link can also hold in its own right.
const isGarbled = (query: QueryValues, { key, texts }: Located): boolean =>
  texts.some((text) => text.includes('\ufffd')) && !/%EF%BF%BD|\ufffd/i.test(entriesOf(query, key));

/** What to report about a key that has been read, if anything. */
export function problemOf(
  mapping: Mapping,
  query: QueryValues,
  name: string,
  { located, refusal }: KeyReading,
): Problem | undefined {
  function problem(kind: Problem['kind'], key: string, cause: string): Problem {
    const texts = query.values.get(key)!;
    return { kind, texts, invalid: { key, text: refusal?.text ?? texts[0]!, cause } };
  }

  if (located && isGarbled(query, located)) {
    return problem(refusal ? 'refused' : 'garbled', located.key, 'not UTF-8');
  }
  if (located) return refusal && problem('refused', located.key, refusal.cause);
  const key = urlKeysOf(mapping, name)[0]!;
  const [other] = lookalikesOf(mapping, query, key);
  if (other) return problem('misspelt', other, `the key is "${key}"; \`aliases\` can add this one`);
}

export const describeInvalid = ({ key, text, cause }: InvalidValue): string =>
  `Invalid value ${JSON.stringify(text.slice(0, 200))} for ${JSON.stringify(key)}: ${cause}`;

export function warnInvalid(invalid: InvalidValue): void {
  if (hasMode && process.env.NODE_ENV !== 'production') {
    warn('a-value-in-the-link-is-ignored', `${describeInvalid(invalid)}.`);
  }
}
