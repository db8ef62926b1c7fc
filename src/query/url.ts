/** Splits a URL, absolute or not, into what precedes its query, the query, and the hash. */
export const splitUrl = (url: string): [path: string, search: string, hash: string] =>
  /^([^?#]*)([^#]*)(.*)/s.exec(url)!.slice(1) as [string, string, string];

/** The same URL with another query. */
export const withSearch = (url: string, search: string): string =>
  url.replace(/^([^?#]*)[^#]*/, (_, path: string) => path + search);

/** A path that starts with two slashes would be taken for another host. `/.` changes only that. */
export const onOwnOrigin = (path: string): string =>
  path.replace(/^[\0- ]*(?=[/\\][\t\n\r]*[/\\])/, '/.');

export const withoutHash = (url: string): string => url.split('#', 1)[0]!;
