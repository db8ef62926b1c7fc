/** The keys that components read. They are all in the URL, beside one that nobody reads. */
export const keys = Array.from({ length: 100 }, (_, index) => `k${index}`);

export const forEveryKey = <Value>(value: Value): Record<string, Value> =>
  Object.fromEntries([...keys, 'unread'].map((key) => [key, value]));
