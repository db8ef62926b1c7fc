import { attempt } from '../../runtime/callbacks.js';
import { checkWithinLimit } from '../data/work-limit.js';
import { refuse } from './run-parser.js';

type Issue = {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
};

export type Validation<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** A validator by the Standard Schema interface, version 1: Zod, Valibot, ArkType and others. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Validation<Output> | Promise<Validation<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export const standardSchema = <T>(
  validate: StandardSchema<T>['~standard']['validate'],
  vendor = 'tracked-params',
): StandardSchema<T> => ({ '~standard': { version: 1, vendor, validate } });

function outputOf<T>(schema: StandardSchema<unknown, T>, value: unknown): T {
  const result = schema['~standard'].validate(value);
  if ('then' in result) {
    result.catch(() => {});
    return refuse('the schema threw an error, or is asynchronous, and a parser cannot wait');
  }
  if (!result.issues) return result.value;
  const { message = 'refused by its schema', path = [] } = result.issues[0] ?? {};
  const place = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
  return refuse(place ? `${place}: ${message}` : message);
}

/** The schema's output for a value. Throws its first issue. */
export const validate = <T>(schema: StandardSchema<unknown, T>, value: unknown): T =>
  checkWithinLimit((value) => outputOf(schema, value), value);

/** The schema's output for a value, or `undefined` if it refuses that. */
export const outputFor = (schema: StandardSchema, value: unknown): unknown =>
  attempt(() => validate(schema, value));
