import { attempt } from '../../runtime/callbacks.js';
import type { Texts } from '../../query/query.js';
import { readJson } from '../data/json.js';
import { messageOf, runParse, type Parsed } from '../parsers/run-parser.js';
import { sharingWork, validate } from '../parsers/standard-schema.js';
import { candidatesFor } from './candidates.js';
import { fallbackFor, type Field } from './field.js';

/** Why we refuse well-formed JSON. The validator then got only its text, and complains of that. */
function limitPassedBy(text: string): string | undefined {
  const isJson = /^[[{]/.test(text) && attempt(() => JSON.parse(text) as unknown);
  return isJson ? runParse(readJson, text).problem?.cause : undefined;
}

function readCandidates(field: Field, texts: Texts): Parsed {
  const candidates = candidatesFor(field.inputs, texts);
  const causes = new Set<string>();
  for (const { value: input, problem } of candidates) {
    if (input === null) return { value: fallbackFor(field, texts[0]) ?? null, problem };
    try {
      if (field.fallback) validate(field.fallback.strict, input);
      const value = validate(field.validator, input) ?? null;
      // Coercion takes any text for `true`, so the text "false" gives way to the boolean.
      const spellsFalse = typeof input === 'string' && candidates.some((it) => it.value === false);
      if (value !== true || !spellsFalse) return { value, problem };
    } catch (error) {
      causes.add(messageOf(error));
    }
  }
  const problem = { text: texts.join(), cause: limitPassedBy(texts[0]!) ?? [...causes].join('; ') };
  return { value: fallbackFor(field, candidates[0]!.value) ?? null, problem };
}

/** A field's output for a key's texts. Invalid text gives a problem, and the fallback if any. */
export function readField(field: Field, texts: Texts): Parsed {
  const read = (): Parsed => readCandidates(field, texts);
  // With a fallback, each value is checked both without it and with it.
  return field.fallback ? sharingWork(field.validator, texts.join(), read) : read();
}
