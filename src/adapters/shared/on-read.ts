/** Calls the listener each time that a property is read, until the returned function is called. */
export function onRead<Target extends object>(
  target: Target,
  name: keyof Target,
  listener: () => void,
): () => void {
  const own = Object.getOwnPropertyDescriptor(target, name);
  // Has the property as it was, whether that is a value, a getter or inherited.
  const original = Object.create(Object.getPrototypeOf(target) as object) as object;
  if (own) Object.defineProperty(original, name, own);
  Object.defineProperty(target, name, {
    configurable: true,
    get() {
      listener();
      return Reflect.get(original, name, target) as unknown;
    },
  });
  return () => {
    if (own) Object.defineProperty(target, name, own);
    else delete target[name];
  };
}
