import React, { createContext, useContext, type Context } from 'react';

const NOTHING = /* @__PURE__ */ createContext(null);

/**
 * The value that a context has in this render. Unlike `useContext`, it does not render the component
 * again for the next value, unless `shouldFollow` says so. React does not document where it keeps
 * the value. Where it is not found, as under a second renderer, this is `useContext`.
 */
export function usePeek<Value>(
  context: Context<Value>,
  shouldFollow: (value: NonNullable<Value>) => boolean,
): Value {
  const { use } = React as Partial<typeof React>;
  const peeked = (context as { _currentValue?: Value })._currentValue;
  if (peeked != null && !shouldFollow(peeked)) {
    // React 19's `use` may be skipped. Before that, each render must call the same hooks.
    // eslint-disable-next-line react-hooks/rules-of-hooks -- it stands in for the call below
    if (!use) useContext(NOTHING);
    return peeked;
  }
  return (use ?? useContext)(context);
}
