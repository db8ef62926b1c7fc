// A link has two writers here: we write a parser's text, and the router writes values as JSON.
import { sameList, type Texts } from '../../query/query.js';
import { cached } from '../../runtime/cached.js';
import { attempt } from '../../runtime/callbacks.js';
import { sameOutput } from '../../schema/data/compare.js';
import type { LinkFormat } from '../../schema/format.js';
import { accepts, textsOfJson } from '../../schema/parsers/json-value.js';
import { readTexts } from '../../schema/reading/read-key.js';
import type { AnyParser } from '../../schema/types.js';
import { routerTexts, routerValue, type SearchOptions } from './search-options.js';

/** What the routes' `validateSearch` make of a key's value. Nothing, if they refuse it. */
export type Validate = (key: string, value: unknown) => { value: unknown } | undefined;

/** The parser's texts for a key's texts in the link, whoever wrote those. */
function toOwnTexts(options: SearchOptions, texts: Texts, parser: AnyParser): Texts {
  // The router writes no repeated key.
  if (texts.length !== 1 || texts[0] === parser.nullToken) return texts;
  const json = routerValue(options, texts);
  if (json === null) return parser.nullToken === undefined ? [] : [parser.nullToken];

  // It quotes only text that would read as JSON, so the quotes of `"green tea"` are a user's.
  const isRouters = json !== texts[0] && sameList(routerTexts(options, json), texts);
  const isValid = accepts(parser, texts);
  // Text that its parser refuses may still be the router's, as it writes a Date.
  if (!isRouters && (isValid || typeof json !== 'string')) return texts;
  const own = textsOfJson(parser, json);
  if (sameList(own, texts)) return texts;
  return accepts(parser, own) || (isRouters && !isValid) ? own : texts;
}

/** @param keepsText Whether the router leaves the text of a key that it does not change. */
export function tanStackFormat(
  options: SearchOptions,
  keepsText: boolean,
  validate: Validate,
): Required<LinkFormat> {
  // Readers share a parse by the identity of its texts, so a translation must keep its own.
  const translations = cached<Texts, WeakMap<object, Texts>>(() => new WeakMap());

  function read(_: string, texts: Texts, parser: AnyParser): Texts {
    const translate = (): Texts => attempt(() => toOwnTexts(options, texts, parser)) ?? texts;
    // A nullable parser shares its `parse` with the one that it wraps.
    const id = parser.nullToken === undefined ? parser.parse : parser;
    const known = translations(texts);
    if (!known.has(id)) known.set(id, translate());
    return known.get(id)!;
  }

  /** Picks the first spelling that will outlast a navigation or a reload. Mostly that is our own. */
  function write(key: string, texts: Texts, parser: AnyParser): Texts {
    if (!texts.length) return texts;
    const valueOf = (own: Texts): unknown => readTexts(parser, own).value;
    const value = valueOf(texts);
    const readsBack = (link: Texts): boolean => sameOutput(valueOf(read(key, link, parser)), value);

    const outlasts = (validator: Validate) => (link: Texts) => {
      const json = routerValue(options, link);
      const valid = validator(key, json);
      if (!valid || !readsBack(link)) return false;
      const isKept = keepsText && sameOutput(valid.value, json);
      return isKept || readsBack(routerTexts(options, valid.value));
    };

    const asJson = [value, texts[0]].map((it) => attempt(() => routerTexts(options, it)) ?? texts);
    const spellings = [texts, ...asJson];
    return (
      spellings.find(outlasts(validate)) ??
      // The routes refuse this value in any spelling, or refuse another key.
      spellings.find(outlasts((_, json) => ({ value: json }))) ??
      texts
    );
  }

  return { read, write };
}
