/** A function that makes its result once for each object, and keeps it as long as that lives. */
export function cached<Key extends object, Value>(
  create: (key: Key) => Value,
): (key: Key) => Value {
  const results = new WeakMap<Key, Value>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    const result = create(key);
    results.set(key, result);
    return result;
  };
}
