/** The keys that components read. They are all in the URL, beside one that nobody reads. */
export const keys = Array.from({ length: 100 }, (_, index) => `k${index}`);

export const forEveryKey = <Value>(value: Value): Record<string, Value> =>
  Object.fromEntries([...keys, 'unread'].map((key) => [key, value]));

/** Reads each value of the schema of three keys, and gives the text if all are right. */
export const readThree = ({ k0, k1, page }: { k0: string; k1: unknown[]; page: number }): string =>
  k1[0] === k0 && page === 1 ? k0 : 'wrong';
