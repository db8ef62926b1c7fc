import { encodeEntry } from '../query/encoding.js';
import { entriesOf } from '../query/query.js';
import { attempt } from '../runtime/callbacks.js';
import { readJson } from '../schema/data/json.js';
import type { LinkFormat } from '../schema/format.js';
import type { QueryValues } from '../schema/keys/find-key.js';
import { accepts, exactTexts, INSTANT, textsOfJson } from '../schema/parsers/json-value.js';

/**
 * Reads values that a router wrote as JSON. A server cannot know who wrote a link, so one that we
 * could have written keeps our meaning.
 */
export const jsonFormat = (query: QueryValues): LinkFormat => ({
  read(key, texts, parser) {
    const text = texts[0]!;
    const isInstant = INSTANT.test(text);
    if (texts.length > 1 || !(isInstant || /^["[{]/.test(text))) return texts;
    if (parser.readsJson && /^[[{]/.test(text)) return texts;
    // We leave a comma as it is, and escape brackets and quotes. A router escapes them all.
    const entry = entriesOf(query, key);
    const isOthersList =
      'item' in parser.parse && text[0] === '[' && !!entry && entry !== encodeEntry(key, text);
    if (!isOthersList && accepts(parser, texts)) return texts;
    const own = attempt(() =>
      isInstant ? exactTexts(parser, text) : textsOfJson(parser, readJson(text)),
    );
    return own && accepts(parser, own) ? own : texts;
  },
});
