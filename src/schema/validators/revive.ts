import { cached } from '../../runtime/cached.js';
import { isNested } from '../data/parts.js';
import { readInstant } from '../parsers/dates.js';
import { refuse } from '../parsers/run-parser.js';
import { fits, isContainer, takes, type Container, type Input } from './input.js';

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

/** Every date and every bigint has a digit. */
export const mayHoldAny = (json: unknown): boolean =>
  typeof json === 'string' ? /\d/.test(json) : isNested(json) && partsMayHoldAny(json);

// Each level above asks again.
const partsMayHoldAny = /* @__PURE__ */ cached((json: object): boolean =>
  Object.values(json).some(mayHoldAny),
);

function typesAt(containers: Container[], key: string, length?: number): Input[] {
  // The members of a recursive union lead to the same types, which would double at each level.
  const types = new Set(containers.flatMap((input) => input.child(key, length)));
  if (types.size > MAX_TYPES) refuse('nested too deep to tell the types of its parts');
  return [...types];
}

/** Brings back the dates and bigints that JSON holds as text. */
export function revive(inputs: Input[], json: unknown): unknown {
  if (!mayHoldAny(json)) return json;
  if (typeof json === 'string') return reviveText(inputs, json);

  const all = inputs.filter(isContainer);
  // A list's items all have the same types, so its thousands need no look each.
  if (Array.isArray(json) && all.every((input) => input.kind === 'list' && !input.hasPlaces)) {
    const lists = all.filter((list) => {
      const types = list.child('0');
      return !json.some((item) => isRuledOut(types, item));
    });
    const types = typesAt(lists, '0');
    return json.map((item) => revive(types, item));
  }

  const entries = Object.entries(json as object);
  const containers = all.filter(
    (input) => !entries.some(([key, item]) => isRuledOut(input.child(key, entries.length), item)),
  );
  const revived = entries.map(([key, item]): [string, unknown] => [
    key,
    revive(typesAt(containers, key, entries.length), item),
  ]);
  return Array.isArray(json) ? revived.map(([, item]) => item) : Object.fromEntries(revived);
}
