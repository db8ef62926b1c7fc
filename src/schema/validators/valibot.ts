import { own } from '../keys.js';
import { standardSchema, type StandardSchema, type Validation } from '../standard-schema.js';
import { choicesOf, unionOf, UNKNOWN, type Input, type Library } from './input.js';

interface Valibot extends StandardSchema {
  kind: string;
  type: string;
  /** A pipe also has the properties of its first step. */
  pipe?: Valibot[];
  wrapped?: Valibot;
  getter?(input: unknown): Valibot;
  fallback?: unknown;
  literal: unknown;
  options: unknown[];
  item: Valibot;
  items: Valibot[];
  entries?: Record<string, Valibot>;
  rest?: Valibot;
  value?: Valibot;
  '~run'(dataset: { value: unknown }, config: object): { value: unknown };
}

const stepsOf = (validator: Valibot): Valibot[] => validator.pipe?.flatMap(stepsOf) ?? [validator];

function isInteger(validator: Valibot): boolean {
  const step = stepsOf(validator).find(
    ({ kind, type }) => kind === 'transformation' || type.endsWith('integer'),
  );
  return step?.kind === 'validation';
}

function inputsOf(validator: Valibot | undefined): Input[] {
  if (!validator) return [];
  const { type, wrapped, options, entries, rest } = validator;
  if (wrapped) return inputsOf(wrapped);

  switch (type) {
    case 'string':
    case 'boolean':
    case 'bigint':
    case 'date':
      return [{ kind: type }];
    case 'number':
      return [{ kind: isInteger(validator) ? 'integer' : 'number' }];
    case 'picklist':
    case 'enum':
      return choicesOf(options);
    case 'literal':
    case 'null':
    case 'undefined':
      return choicesOf([validator.literal]);
    case 'union':
    case 'variant':
    case 'intersect':
      return unionOf((options as Valibot[]).map(inputsOf));
    case 'lazy':
      // A getter with a parameter chooses by the value, which we do not have yet.
      return validator.getter!.length ? UNKNOWN : inputsOf(validator.getter!(undefined));
    case 'array':
      return [{ kind: 'list', child: () => inputsOf(validator.item) }];
  }
  if (type.includes('tuple')) {
    return [{ kind: 'object', child: (key) => inputsOf(validator.items[+key] ?? rest) }];
  }
  if (entries || type === 'record') {
    const others = rest ?? validator.value;
    return [{ kind: 'object', child: (key) => inputsOf(own(entries, key) ?? others) }];
  }
  // It may take anything, but what its pipe leads to is a good guess.
  const later = stepsOf(validator).slice(1);
  return [...UNKNOWN, ...inputsOf(later.find(({ kind }) => kind === 'schema'))];
}

function withoutFallback(validator: Valibot): StandardSchema | undefined {
  const inner = validator.pipe?.[0] ?? validator.wrapped;
  const found = inner && withoutFallback(inner);
  if (found || !('fallback' in validator)) return found;
  // Valibot does not keep what it wraps, but it shows the issues to a fallback that is a function.
  return standardSchema((value) => {
    let failure: Validation<unknown> | undefined;
    function fallback(dataset: Validation<unknown>): void {
      failure = dataset;
    }
    const result = { ...validator, fallback }['~run']({ value }, {});
    return failure ?? result;
  });
}

export const valibot: Library<Valibot> = {
  inputsOf,
  fieldsOf: ({ entries }) => entries,
  withoutFallback,
};
