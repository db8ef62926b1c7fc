import { attempt } from '../../runtime/callbacks.js';
import { countParts } from '../data/parts.js';
import { checkWithinLimit, withoutStacks } from '../data/work-limit.js';
import { markAsInput } from '../shortcuts/memory.js';
import { surveyOf, type Survey } from '../shortcuts/survey.js';
import { takesShortcuts, withShortcuts } from '../shortcuts/with-shortcuts.js';
import { messageOf, refuse } from './run-parser.js';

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

function firstOf(issues: readonly Issue[]): string {
  const { message = 'refused by its schema', path = [] } = issues[0] ?? {};
  const place = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
  return place ? `${place}: ${message}` : message;
}

/** Zod's own message spells out each issue of each member of a union, which can fill the memory. */
export function causeOf(error: unknown): string {
  const { name, issues } = (error ?? {}) as { name?: string; issues?: Issue[] };
  return issues && name?.endsWith('ZodError') ? firstOf(issues) : messageOf(error);
}

function outputOf<T>(schema: StandardSchema<unknown, T>, value: unknown): T {
  const result = schema['~standard'].validate(value);
  if ('then' in result) {
    result.catch(() => {});
    return refuse('the schema threw an error, or is asynchronous, and a parser cannot wait');
  }
  return result.issues ? refuse(firstOf(result.issues)) : result.value;
}

// Without recursion, a value of this many parts is cheap however bad it is.
const FEW_PARTS = 100;

/** What we know of a schema, if shortcuts are possible, and are of use for a value of this size. */
function surveyFor(schema: StandardSchema, parts: number): Survey | false {
  // A lazy part may name a validator that is not yet defined when we ask for a default.
  const survey = parts > 1 && surveyOf(schema);
  return survey && (survey.isRecursive || parts > FEW_PARTS) && takesShortcuts(survey) && survey;
}

/** The schema's output for a value. Throws its first issue. */
export function validate<T>(schema: StandardSchema<unknown, T>, value: unknown): T {
  const parts = countParts(value);
  const survey = surveyFor(schema, parts);
  const plainCheck = (value: unknown): T => outputOf(schema, value);
  if (!survey) return checkWithinLimit(plainCheck, value);
  markAsInput(value);
  const check = (value: unknown): T => withShortcuts(survey, parts, () => plainCheck(value));
  // Recursion that we did not find may still hide in a function of the app's.
  return survey.isRecursive ? withoutStacks(() => check(value)) : checkWithinLimit(check, value);
}

/** Runs a function that validates the JSON of one text several times, for about the cost of once. */
export function sharingWork<T>(schema: StandardSchema, text: string, run: () => T): T {
  const survey = /[[{]/.test(text) && surveyFor(schema, text.length);
  return survey && survey.isRecursive ? withShortcuts(survey, text.length, run) : run();
}

/** The schema's output for a value, or `undefined` if it refuses that. */
export const outputFor = (schema: StandardSchema, value: unknown): unknown =>
  attempt(() => validate(schema, value));
