import { filterMap, sameList, valuesOf, type Changes, type Query } from '../query/query.js';

export const NO_CHANGES: Changes = /* @__PURE__ */ new Map();

/**
 * The latest writes that came with the value that they were made from, and whose text the query
 * still has. Returns `before` itself if those are the same.
 */
export function givenValuesIn(query: Query, before: Changes, writes: Changes): Changes {
  const after = filterMap(
    new Map([...before, ...writes]),
    ({ given, values }, key) => given && sameList(values, valuesOf(query, key)),
  );
  return sameList([...before.values()], [...after.values()]) ? before : after;
}
