import { own } from '../keys.js';
import type { StandardSchema } from '../standard-schema.js';
import { choicesOf, unionOf, UNKNOWN, type Input, type Library } from './input.js';

interface Zod extends StandardSchema {
  isInt?: boolean;
  shape?: Record<string, Zod>;
  _def: {
    typeName: string;
    innerType?: Zod;
    schema?: Zod;
    effect?: { type: 'refinement' | 'transform' | 'preprocess' };
    in?: Zod;
    getter?(): Zod;
    /** An array's items, or what a brand wraps. */
    type: Zod;
    value: unknown;
    values: Record<string, unknown>;
    options: Zod[];
    left: Zod;
    right: Zod;
    items: Zod[];
    rest?: Zod;
    catchall?: Zod;
    valueType?: Zod;
  };
}

/** The validator that a wrapper, such as `optional` or a pipe, gives its input to. */
function innerOf({ _def: def }: Zod): Zod | undefined {
  if (def.typeName === 'ZodBranded') return def.type;
  if (def.effect?.type === 'preprocess') return undefined;
  return def.innerType ?? def.schema ?? def.in ?? def.getter?.();
}

/** A numeric enum of TypeScript also maps each number back to its name. */
const membersOf = (values: Record<string, unknown>): unknown[] =>
  Object.values(values).filter((value) => typeof values[value as string] !== 'number');

function inputsOf(validator: Zod | null | undefined): Input[] {
  if (!validator) return [];
  const inner = innerOf(validator);
  if (inner) return inputsOf(inner);

  const def = validator._def;
  const type = def.typeName.slice('Zod'.length).toLowerCase();
  switch (type) {
    case 'string':
    case 'boolean':
    case 'bigint':
    case 'date':
      return [{ kind: type }];
    case 'number':
      return [{ kind: validator.isInt ? 'integer' : 'number' }];
    case 'enum':
      return choicesOf(Object.values(def.values));
    case 'nativeenum':
      return choicesOf(membersOf(def.values));
    case 'literal':
    case 'null':
    case 'undefined':
      return choicesOf([def.value]);
    case 'union':
    case 'discriminatedunion':
      return unionOf(def.options.map(inputsOf));
    case 'intersection':
      return unionOf([def.left, def.right].map(inputsOf));
    case 'array':
      return [{ kind: 'list', child: () => inputsOf(def.type) }];
    case 'tuple':
      return [{ kind: 'object', child: (key) => inputsOf(def.items[+key] ?? def.rest) }];
    case 'object':
    case 'record': {
      const others = def.catchall ?? def.valueType;
      return [{ kind: 'object', child: (key) => inputsOf(own(validator.shape, key) ?? others) }];
    }
    default:
      // `preprocess` may take anything, but what it leads to is a good guess.
      return [...UNKNOWN, ...inputsOf(def.schema)];
  }
}

function fieldsOf(validator: Zod): Record<string, Zod> | undefined {
  const { typeName, effect } = validator._def;
  const keepsFields = /Readonly|Branded/.test(typeName) || effect?.type === 'refinement';
  return keepsFields ? fieldsOf(innerOf(validator)!) : validator.shape;
}

function withoutFallback(validator: Zod): Zod | undefined {
  const inner = innerOf(validator);
  const isCatch = validator._def.typeName === 'ZodCatch';
  return inner && (withoutFallback(inner) ?? (isCatch ? inner : undefined));
}

export const zod3: Library<Zod> = { inputsOf, fieldsOf, withoutFallback };
