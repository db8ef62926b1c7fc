import { cached } from '../../runtime/cached.js';
import { own } from '../keys/url-keys.js';
import { outputFor, standardSchema } from '../parsers/standard-schema.js';
import type { StandardSchema, Validation } from '../parsers/standard-schema.js';
import { choicesOf, unionOf, UNKNOWN, type Description, type Input } from './input.js';

interface Valibot extends StandardSchema {
  kind: string;
  type: string;
  /** A pipe also has the properties of its first step. */
  pipe?: Valibot[];
  wrapped?: Valibot;
  getter?(input: unknown): Valibot;
  async: boolean;
  default?: unknown;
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

// A recursive type then leads back to the very same inputs.
const knownInputs = /* @__PURE__ */ cached(findInputs);

const inputsOf = (validator: Valibot | undefined): Input[] =>
  validator ? knownInputs(validator) : [];

function findInputs(validator: Valibot): Input[] {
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
    case 'array': {
      const strictItem = (): StandardSchema | undefined =>
        describeValibot(validator.item).fallback?.strict;
      return [{ kind: 'list', child: () => inputsOf(validator.item), strictItem }];
    }
  }
  if (type.includes('tuple')) {
    return [{ kind: 'object', child: (key) => inputsOf(validator.items[+key] ?? rest) }];
  }
  if (entries || type === 'record') {
    const others = rest ?? validator.value;
    return [{ kind: 'object', child: (key) => inputsOf(own(entries, key) ?? others) }];
  }
  // A schema such as `unknown` may take anything, but what its pipe leads to is a good guess.
  const later = stepsOf(validator).slice(1);
  return [...UNKNOWN, ...inputsOf(later.find(({ kind }) => kind === 'schema'))];
}

/** A validator, and then those that its pipes and wrappers give its input to. */
function layersOf(validator: Valibot): Valibot[] {
  const inner = validator.pipe?.[0] ?? validator.wrapped;
  return inner ? [validator, ...layersOf(inner)] : [validator];
}

/** Valibot does not keep what a fallback covers, but it shows the issues to one that is a function. */
function strictOf(validator: Valibot): StandardSchema {
  const strict = standardSchema((value) => {
    let failure: Validation<unknown> | undefined;
    function fallback(dataset: Validation<unknown>): void {
      failure = dataset;
    }
    const result = { ...validator, fallback }['~run']({ value }, {});
    return failure ?? result;
  }, 'valibot');
  // As a wrapper in Valibot's own form, it shows whether what it wraps is recursive.
  return Object.assign(strict, { wrapped: validator });
}

const call = (value: unknown): unknown =>
  typeof value === 'function' ? (value as (dataset: object) => unknown)({ issues: [] }) : value;

function obstacleIn(validator: Valibot, { type }: Valibot): Description['obstacle'] {
  const changes = (step: Valibot): boolean => /transform/.test(step.type);
  if (validator.entries && stepsOf(validator).some(changes)) return 'transform';
  if (validator.async) return 'async';
  if (type === 'set' || type === 'map') return 'collection';
  if (['union', 'variant', 'intersect'].includes(type)) return 'union';
}

export function describeValibot(validator: Valibot): Description {
  const layers = layersOf(validator).reverse();
  const caught = layers.find((layer) => 'fallback' in layer);
  const given = layers.find((layer) => layer.default !== undefined);
  const output = (input: unknown): unknown => outputFor(validator, input) ?? input;
  // A later step of a pipe may transform it.
  const fallbackValue = (): unknown =>
    caught === validator ? call(caught.fallback) : output(call(caught!.fallback));
  return {
    inputs: inputsOf(validator),
    fields: validator.entries,
    obstacle: obstacleIn(validator, layers[0]!),
    // Only its object fills in the default of `exactOptional`, and only `null` gets that of `nullable`.
    declaredDefault: given && (() => output(call(given.default))),
    fallback: caught && { strict: strictOf(caught), value: fallbackValue },
  };
}
