// The router writes all that `validateSearch` gives into the link. We put back what the link had.
import type { AnyRoute } from '@tanstack/react-router';
import { attempt } from '../../runtime/callbacks.js';
import { sameOutput } from '../../schema/data/compare.js';
import type { StandardSchema } from '../../schema/parsers/standard-schema.js';
import type { Search } from './search-options.js';

type Parse = (input: Search) => Search;

/** The forms that the router takes. Ours also has the URL's key for each name of its schema. */
type Validator = (StandardSchema<Search> | { parse: Parse } | Parse) & {
  keysInUrl?: Record<string, string>;
};

// `stringifySearch` is not told where a link leads, so a middleware notes that on the values. It
// keeps no state, as a server's requests share their routes.
const VALIDATORS = /* @__PURE__ */ Symbol();
type Noted = Search & { [VALIDATORS]?: Validator[] };

const watched = new WeakSet<AnyRoute>();

/** With `urlKeys`, the old `p` in `{ ...old, page: 2 }` would win. So a spread must not copy it. */
function hidingUrlKeys(search: Search, { keysInUrl = {} }: Validator): Search {
  const copy = { ...search };
  for (const [name, key] of Object.entries(keysInUrl)) {
    const isTwin = name in copy && key in copy && !(key in keysInUrl);
    if (isTwin) Object.defineProperty(copy, key, { enumerable: false });
  }
  return copy;
}

/** Adds that middleware to a route and those below it, where they have a validator. */
export function watchValidators(route: AnyRoute | undefined): void {
  if (!route || watched.has(route)) return;
  watched.add(route);
  Object.values((route.children ?? []) as AnyRoute[]).forEach(watchValidators);
  const { options } = route;
  const validator = options.validateSearch as Validator | undefined;
  // The router ignores these old options on a route that has middlewares.
  if (!validator || options.preSearchFilters || options.postSearchFilters) return;

  function note({ search, next }: { search: Search; next: (search: Search) => Noted }): Noted {
    const values = next(hidingUrlKeys(search, validator!));
    return { ...values, [VALIDATORS]: [...(values[VALIDATORS] ?? []), validator!] };
  }
  const middlewares = [note, ...(options.search?.middlewares ?? [])];
  options.search = { ...options.search, middlewares };
}

/** Empty if it refuses the input. */
const outputOf = (validator: Validator, input: Search): Search =>
  attempt(() => {
    if (!('~standard' in validator)) {
      return 'parse' in validator ? validator.parse(input) : validator(input);
    }
    return (validator['~standard'].validate(input) as { value?: Search }).value;
  }) ?? {};

/** `z.coerce.string()` makes `'1'` of `?q=1.0`, which is no change of the key. */
function undoCoercion(values: Search, validator: Validator, link: Search): void {
  for (const [key, value] of Object.entries(link)) {
    const isCoerced = value !== values[key] && attempt(() => String(value)) === values[key];
    if (isCoerced && outputOf(validator, { ...link })[key] === values[key]) values[key] = value;
  }
}

/** Our validator gives parsed values and defaults, for which hooks need no change of the link. */
function undoParsing(values: Search, validator: Validator, link: Search): void {
  const [linked, defaults] = [outputOf(validator, link), outputOf(validator, {})];
  for (const [name, value] of Object.entries(outputOf(validator, values))) {
    const key = validator.keysInUrl![name]!;
    // The link leaves it out, or a middleware has removed it.
    if (values[name] === undefined && values[key] === undefined) continue;
    if (name !== key) delete values[name];
    if (key in link && sameOutput(value, linked[name])) values[key] = link[key];
    else if (sameOutput(value, defaults[name])) delete values[key];
    else values[key] = value;
  }
}

/**
 * Gives unchanged keys the value that the current link has for them. It changes `values`, which the
 * router compares with that link to tell whether a `<Link>` is active.
 */
export function undoValidators(values: Noted, link: () => Search): void {
  const validators = values[VALIDATORS];
  if (!validators) return;
  delete values[VALIDATORS];
  for (const validator of validators) {
    (validator.keysInUrl ? undoParsing : undoCoercion)(values, validator, link());
  }
}
