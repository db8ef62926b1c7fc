import { diagnose } from '../../diagnostics/stream.js';
import { entriesOf, type Texts } from '../../query/query.js';
import { urlKeyOf, type Mapping } from '../keys/url-keys.js';
import { lookalikesOf, type Located, type QueryValues } from '../keys/find-key.js';
import type { KeyReading } from './read-key.js';
import type { InvalidValue } from '../types.js';

/** Something wrong with a link. */
export interface Problem {
  invalid: InvalidValue;
  /** The query's own array for that key. */
  texts: Texts;
  /** Garbled text is still read, and a misspelt key may be meant for someone else. */
  kind: 'refused' | 'garbled' | 'misspelt';
}

export const hasGarbledText = (texts: Texts): boolean =>
  texts.some((text) => text.includes('\ufffd'));

// Bytes that are not UTF-8 are decoded as U+FFFD, which a link can also hold in its own right.
const isGarbled = (query: QueryValues, { key, texts }: Located): boolean =>
  hasGarbledText(texts) && !/%EF%BF%BD|\ufffd/i.test(entriesOf(query, key));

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
  const key = urlKeyOf(mapping, name);
  const [other] = lookalikesOf(mapping, query, key);
  if (other) return problem('misspelt', other, `the key is "${key}"; \`aliases\` can add this one`);
}

/** Gives an invalid value to the app's handler. Without one, it is a warning in development. */
export function reportInvalid(
  invalid: InvalidValue,
  onInvalid?: (invalid: InvalidValue) => void,
): void {
  if (import.meta.env.DEV) diagnose('invalid', { ...invalid, isHandled: !!onInvalid });
  onInvalid?.(invalid);
}
