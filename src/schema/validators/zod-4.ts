import { own } from '../keys.js';
import type { StandardSchema } from '../standard-schema.js';
import { choicesOf, unionOf, UNKNOWN, type Input, type Library } from './input.js';

/** A validator of Zod 4 or Zod Mini. `_zod` is what Zod offers to the authors of libraries. */
interface Zod extends StandardSchema {
  encode?(value: unknown): unknown;
  _zod: {
    values?: Set<unknown>;
    run(payload: object, context: object): { value: unknown };
    def: {
      type: string;
      format?: string;
      checks?: Zod[];
      innerType?: Zod;
      in?: Zod;
      out: Zod;
      getter?(): Zod;
      options: Zod[];
      left: Zod;
      right: Zod;
      element: Zod;
      items: Zod[];
      rest?: Zod;
      shape?: Record<string, Zod>;
      catchall?: Zod;
      valueType?: Zod;
    };
  };
}

/** The validator that a wrapper, such as `optional` or a pipe, gives its input to. */
const innerOf = ({ _zod: { def } }: Zod): Zod | undefined =>
  def.innerType ?? def.in ?? def.getter?.();

const isInteger = ({ _zod: { def } }: Zod): boolean =>
  /int/.test(def.format ?? '') || !!def.checks?.some(isInteger);

function inputsOf(validator: Zod | null | undefined): Input[] {
  if (!validator) return [];
  const { def, values = [] } = validator._zod;
  // `preprocess` may take anything, but what it leads to is a good guess.
  if (def.in?._zod.def.type === 'transform') return [...UNKNOWN, ...inputsOf(def.out)];
  const inner = innerOf(validator);
  if (inner) return inputsOf(inner);

  switch (def.type) {
    case 'string':
    case 'boolean':
    case 'bigint':
    case 'date':
      return [{ kind: def.type }];
    case 'template_literal':
      return [{ kind: 'string' }];
    case 'number':
      return [{ kind: isInteger(validator) ? 'integer' : 'number' }];
    case 'enum':
    case 'literal':
    case 'null':
    case 'undefined':
      return choicesOf([...values]);
    case 'union':
      return unionOf(def.options.map(inputsOf));
    case 'intersection':
      return unionOf([def.left, def.right].map(inputsOf));
    case 'array':
      return [{ kind: 'list', child: () => inputsOf(def.element) }];
    case 'tuple':
      return [{ kind: 'object', child: (key) => inputsOf(def.items[+key] ?? def.rest) }];
    case 'object':
    case 'record': {
      const others = def.catchall ?? def.valueType;
      return [{ kind: 'object', child: (key) => inputsOf(own(def.shape, key) ?? others) }];
    }
    default:
      return UNKNOWN;
  }
}

function fieldsOf({ _zod: { def } }: Zod): Record<string, Zod> | undefined {
  return def.type === 'readonly' ? fieldsOf(def.innerType!) : def.shape;
}

function withoutFallback(validator: Zod): Zod | undefined {
  const inner = innerOf(validator);
  return inner && (withoutFallback(inner) ?? (isCatch(validator) ? inner : undefined));
}

const isCatch = ({ _zod: { def } }: Zod): boolean => def.type === 'catch';

function encode(validator: Zod, value: unknown): unknown {
  if (validator.encode) return validator.encode(value);
  // Zod Mini's `encode` is an import, and not a method.
  return validator._zod.run({ value, issues: [] }, { direction: 'backward', async: false }).value;
}

export const zod4: Library<Zod> = { inputsOf, fieldsOf, withoutFallback, encode };
