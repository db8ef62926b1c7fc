import { createContext, useContext, type Context } from 'react';

const NOTHING = /* @__PURE__ */ createContext(null);

/**
 * The value that a context has in this render. Unlike `useContext`, it does not render the component
 * again for the next value, unless `shouldFollow` says so. React does not document where it keeps
 * the value. Where it is not found, as under a second renderer, this is `useContext`.
 */
export function usePeek<Value>(
  context: Context<Value | null>,
  shouldFollow: (value: Value) => boolean,
): Value | null {
  const peeked = (context as { _currentValue?: Value | null })._currentValue;
  const isEnough = peeked != null && !shouldFollow(peeked);
  const followed = useContext(isEnough ? (NOTHING as Context<Value | null>) : context);
  return isEnough ? peeked : followed;
}
