// Each item of a list is parsed by itself, but all of them share one limit on work.

interface List {
  /** How many spare reads its bad items have taken. */
  wasted: number;
}

let current: List | undefined;

/** The list whose items are being parsed. A value outside any is a list by itself. */
export const currentList = (): List => current ?? { wasted: 0 };

/** Runs a function that parses the items of a list. A list inside another is a part of it. */
export function asOneList<T>(parseItems: () => T): T {
  const outer = current;
  current = currentList();
  try {
    return parseItems();
  } finally {
    current = outer;
  }
}
