import type { StandardSchema } from '../standard-schema.js';

/** One type of value that a validator takes. Children are functions, as types can be recursive. */
export type Input =
  | { kind: 'string' | 'number' | 'integer' | 'boolean' | 'bigint' | 'date' | 'unknown' }
  | { kind: 'choice'; choices: unknown[] }
  | { kind: 'list' | 'object'; child(key: string): Input[] };

export const UNKNOWN: Input[] = [{ kind: 'unknown' }];

export const isContainer = (input: Input): input is Extract<Input, { child: unknown }> =>
  'child' in input;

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

/** What we can ask of one library's validators, beyond the Standard Schema interface. */
export interface Library<Validator = unknown> {
  /** The types that it takes, before any transform. */
  inputsOf(validator: Validator): Input[];
  /** The fields of an object. There are none if it is anything else, or is transformed. */
  fieldsOf(validator: Validator): Record<string, StandardSchema> | undefined;
  /** If it has a fallback for invalid values, the validator that the fallback covers. */
  withoutFallback?(validator: Validator): StandardSchema | undefined;
  /** The input that gives an output, where the library can run backwards. It may throw. */
  encode?(validator: Validator, value: unknown): unknown;
}
