// A check for development only.
import { diagnose } from '../../diagnostics/stream.js';
import { keysOf, type Query } from '../../query/query.js';
import { own, urlKeyOf, type Mapping } from '../../schema/keys/url-keys.js';

/** Whether two names differ only in case, or by one letter that is added, changed or swapped with the next. */
function isSlipOf(given: string, name: string): boolean {
  const [a, b] = [given.toLowerCase(), name.toLowerCase()];
  const at = [...a].findIndex((letter, at) => letter !== b[at]);
  if (at < 0) return b.length - a.length <= 1;
  const [restA, restB] = [a.slice(at), b.slice(at)];
  const swapped = restA.slice(1, 2) + restA[0] + restA.slice(2);
  return (
    [restA.slice(1), swapped].includes(restB) || [restA, restA.slice(1)].includes(restB.slice(1))
  );
}

/** `resets` may name a key outside its schema, so only a name that is nearly a known one is suspect. */
function checkKey(mapping: Mapping, name: string, query: Query): void {
  const { schema } = mapping;
  const known = [...Object.keys(schema).map((name) => urlKeyOf(mapping, name)), ...keysOf(query)];
  for (const other of own(schema, name)?.resets ?? []) {
    const key = urlKeyOf(mapping, other);
    // Any two short names, or numbered ones, are a letter apart.
    if (own(schema, other) || known.includes(key) || other.length < 3 || /\d$/.test(other))
      continue;
    const meant =
      Object.keys(schema).find((it) => isSlipOf(other, it)) ??
      known.find((it) => isSlipOf(key, it));
    if (!meant) continue;
    const message = `"${urlKeyOf(mapping, name)}" resets "${other}", which neither its schema nor the URL has. Did you mean "${meant}"?`;
    diagnose('advice', { symptom: 'a-key-is-not-reset', message, id: message });
  }
}

export function checkResets(mapping: Mapping, patch: object | null, query: Query): void {
  for (const name of Object.keys(patch ?? mapping.schema)) checkKey(mapping, name, query);
}
