/** For a router's `stringifySearch` option, a function that gives that router's query as text. */
export const currentSearchFor = /* @__PURE__ */ new WeakMap<object, () => string>();
