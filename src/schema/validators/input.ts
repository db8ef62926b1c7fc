import type { StandardSchema } from '../parsers/standard-schema.js';

/**
 * One type of value that a validator takes. Children are functions, as types can be recursive.
 * They get the length too, as a tuple may count its last places from the end.
 */
export type Input =
  | { kind: 'string' | 'number' | 'integer' | 'boolean' | 'bigint' | 'date' | 'unknown' }
  | { kind: 'choice'; choices: unknown[] }
  | { kind: 'object'; child(key: string, length?: number): Input[] }
  | ListInput;

export interface ListInput {
  kind: 'list';
  child(key: string, length?: number): Input[];
  /** Whether its first or last items have types of their own. */
  hasPlaces?: boolean;
  /** Where an item has a fallback of its own, the validator that it covers. */
  strictItem?(): StandardSchema | undefined;
}

export const UNKNOWN: Input[] = [{ kind: 'unknown' }];

export type Container = Extract<Input, { child: unknown }>;

export const isContainer = (input: Input): input is Container => 'child' in input;

export const takes = (inputs: Input[], kind: Input['kind']): boolean =>
  inputs.some((input) => input.kind === kind);

/** Whether a value is of one of these types, as far as its outside shows. */
export const fits = (inputs: Input[], value: unknown): boolean =>
  inputs.some((input) => {
    if (input.kind === 'choice') return input.choices.includes(value);
    if (input.kind === 'date') return value instanceof Date;
    if (input.kind === 'list') return Array.isArray(value);
    return ['unknown', typeof value].includes(input.kind === 'integer' ? 'number' : input.kind);
  });

/** The types of some literal values. `null` and `undefined` have no text, and are left out. */
export function choicesOf(values: unknown[]): Input[] {
  const choices = values.filter((value) => ['string', 'number'].includes(typeof value));
  const inputs: Input[] = choices.length ? [{ kind: 'choice', choices }] : [];
  for (const kind of ['boolean', 'bigint'] as const) {
    if (values.some((value) => typeof value === kind)) inputs.push({ kind });
  }
  return inputs;
}

/** The members of a union, with all its literals as one choice. */
export function unionOf(members: Input[][]): Input[] {
  const inputs = members.flat();
  const choices = inputs.flatMap((input) => (input.kind === 'choice' ? input.choices : []));
  return [...choicesOf(choices), ...inputs.filter(({ kind }) => kind !== 'choice')];
}

/** What a library says of one of its validators, beyond the Standard Schema interface. */
export interface Description {
  /** The types that it takes, before any transform. */
  inputs: Input[];
  /** The fields, if it is an object. */
  fields?: Record<string, StandardSchema>;
  /** Why no link can satisfy it, or why it has no fields though it takes an object. */
  obstacle?: 'async' | 'collection' | 'union' | 'transform';
  /** The validator's default, where asking it to validate `undefined` may not give that. */
  declaredDefault?(): unknown;
  /** If it has a fallback for invalid values: that value, and the validator that it covers. */
  fallback?: { value(): unknown; strict: StandardSchema };
  /** The input that gives an output, where the library can run backwards. It may throw. */
  encode?(value: unknown): unknown;
}
