import { isPlainObject } from '../data/json.js';
import { readInstant } from '../parsers/dates.js';
import { refuse } from '../parsers/run-parser.js';
import { fits, isContainer, takes, type Input } from './input.js';

// Only a union that makes new validators for each level has this many at one place.
const MAX_TYPES = 1000;

function reviveText(inputs: Input[], text: string): unknown {
  const known = inputs.filter(({ kind }) => kind !== 'unknown');
  if (fits(known, text)) return text;
  const date = takes(known, 'date') ? readInstant(text, () => null) : null;
  return date ?? (takes(known, 'bigint') && /^-?\d+$/.test(text) ? BigInt(text) : text);
}

/** In a union of objects, a literal such as `type: 'range'` tells which one this is. */
const isRuledOut = (types: Input[], item: unknown): boolean =>
  item !== null && types.length === 1 && takes(types, 'choice') && !fits(types, item);

/** Brings back the dates and bigints that JSON holds as text. */
export function revive(inputs: Input[], json: unknown): unknown {
  if (typeof json === 'string') return reviveText(inputs, json);
  if (!Array.isArray(json) && !isPlainObject(json)) return json;

  const entries = Object.entries(json);
  const containers = inputs
    .filter(isContainer)
    .filter(
      (input) => !entries.some(([key, item]) => isRuledOut(input.child(key, entries.length), item)),
    );
  const revived = entries.map(([key, item]): [string, unknown] => {
    // The members of a recursive union lead to the same types, which would double at each level.
    const types = new Set(containers.flatMap((input) => input.child(key, entries.length)));
    if (types.size > MAX_TYPES) refuse('nested too deep to tell the types of its parts');
    return [key, revive([...types], item)];
  });
  return Array.isArray(json) ? revived.map(([, item]) => item) : Object.fromEntries(revived);
}
