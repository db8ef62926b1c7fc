import { processSearch } from '../../query/process.js';
import { applyChanges, parseQuery } from '../../query/query.js';
import type { Change, Changes, Query } from '../../query/query.js';
import { onOwnOrigin, splitUrl } from '../../query/url.js';
import type { Binding } from '../../react/delivery/binding.js';
import type { LinkTo } from '../../react/provider/own-links.js';
import { optionsOf } from '../../react/writing/setter.js';
import { tryToSerialize } from '../../schema/parsers/run-parser.js';
import { urlKeyOf, parserOf } from '../../schema/keys/url-keys.js';
import type { Fields } from '../../schema/types.js';
import { changesFor } from '../../schema/writing/write-values.js';
import { CLEARED, withRetained } from '../../sources/retained.js';
import type { Answer } from '../../tracking/lens.js';
import { noteLink } from './built-links.js';

export type LinkBinding = Binding & { linkTo: LinkTo | undefined };

/** A link that was asked for. */
export interface Request {
  patch: Fields | null;
  path: string | undefined;
}

export type LinkAnswer = Answer & { request: Request };

/** A retained key would come back if a link only left it out, so the link has to name it. */
function withExplicitResets(binding: Binding, query: Query, changes: Changes): Changes {
  const explicit = new Map<string, Change>(changes);
  for (const key of binding.scope.settings?.retain ?? []) {
    if (changes.get(key)?.values.length !== 0 || !query.values.has(key)) continue;
    const name = Object.keys(binding.schema).find((name) => urlKeyOf(binding, name) === key);
    const parser = name === undefined ? undefined : parserOf(binding, name);
    const fallback: unknown = parser?.defaultValue;
    const texts = fallback == null ? undefined : tryToSerialize(parser!, fallback);
    explicit.set(key, { values: texts ?? CLEARED });
  }
  return explicit;
}

export function linkFor(binding: LinkBinding, query: Query, { patch, path }: Request): string {
  const { settings } = binding.scope;
  const [pathname, ownSearch, hash] = splitUrl(path ?? '');
  const base =
    path === undefined
      ? query
      : parseQuery(withRetained(ownSearch, query.search, settings?.retain));
  const changes = changesFor(binding, base, patch, {
    optionsFor: (parser) => optionsOf(binding, parser),
  });
  const changed = applyChanges(base, withExplicitResets(binding, query, changes)).search;
  const process = settings?.latest().processUrlSearchParams;
  const search = process ? processSearch(changed, process) : changed;
  noteLink(query, search, changes);
  const link =
    path === undefined ? (binding.linkTo?.(search) ?? search) : onOwnOrigin(pathname) + search;
  // An empty `href` would mean the current URL, query and all.
  return (link || '?') + hash;
}
