import type { StandardSchema } from '../standard-schema.js';
import { arktype } from './arktype.js';
import { UNKNOWN, type Library } from './input.js';
import { valibot } from './valibot.js';
import { zod3 } from './zod-3.js';
import { zod4 } from './zod-4.js';

const other: Library = {
  inputsOf: () => UNKNOWN,
  // Libraries that imitate Zod or Valibot keep their fields where those do.
  fieldsOf: ({ shape, entries }: Record<string, Record<string, StandardSchema>>) =>
    shape ?? entries,
};

/** The library that made a validator. An app's own wrapper may bear its name, and lack its parts. */
export function libraryOf(validator: StandardSchema): Library {
  const { vendor } = validator['~standard'];
  if (vendor === 'zod' && '_zod' in validator) return zod4;
  if (vendor === 'zod' && '_def' in validator) return zod3;
  if (vendor === 'valibot' && 'type' in validator) return valibot;
  return vendor === 'arktype' && 'json' in validator ? arktype : other;
}
