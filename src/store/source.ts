/**
 * What a source tells the store.
 *
 * - `'change'`: the query may have changed. Pending writes stay, except to the keys that did.
 * - `'discard'`: another entry or path is current. Pending writes are dropped. Send `'change'` next.
 * - `'leave'`: someone else is about to push an entry. Pending writes land now, on the old one.
 * - `'flush'`: the page may go away. Pending writes land now, with their own options.
 */
export type SourceEvent = 'change' | 'discard' | 'leave' | 'flush';

/** How a source should write: the options of all the writes that land together, combined. */
export interface SourceWriteOptions {
  history: 'push' | 'replace';
  /** Whether to scroll to the top. */
  scroll: boolean;
  /** `false` asks a router to run its loaders or server components. */
  shallow: boolean;
  /** The write answers a `'leave'` event: amend the entry, and do not start a navigation. */
  leaving: boolean;
  /** The user is still typing: store the query, and do no other work. The same write comes again. */
  preview?: boolean;
  /** The `startTransition` functions that the writers gave, to load inside of. */
  transitions: ((callback: () => void) => void)[];
}

/**
 * Where a query lives.
 *
 * @example
 * const source: QuerySource = {
 *   read: () => sessionStorage.getItem('query') ?? '',
 *   write: (search) => sessionStorage.setItem('query', search),
 *   subscribe: () => () => {},
 * };
 */
export interface QuerySource {
  /** The current query, with or without its `?`. It is called often, so keep it cheap. */
  read(): string;
  /** Stores a query, so that `read` returns it at once. If it throws, the write is retried. */
  write(search: string, options: SourceWriteOptions): void;
  /** Reports what others do to the query, until the returned function is called. */
  subscribe(listener: (event: SourceEvent) => void): () => void;
  /** How many milliseconds the next write should wait, for a source that limits them. */
  delay?(): number;
  /** Whether Back or Forward brought the current entry, where that is known. */
  isRevisit?(): boolean | undefined;
  /** The query to render on a server and to hydrate with, if not an empty one. */
  readonly serverSearch?: string;
}

/** What a source throws for a write that the app has put off or cancelled. It is not tried again. */
export class Postponed extends Error {
  /** @param until Settles once the write has landed, or never will. */
  constructor(readonly until: Promise<unknown>) {
    super();
  }
}
