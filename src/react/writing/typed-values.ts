// Which of a setter's values the user is typing.
import { cached } from '../../runtime/cached.js';
import { editedField } from '../../runtime/text-field.js';
import { parserOf, urlKeyOf } from '../../schema/keys/url-keys.js';
import { readKey } from '../../schema/reading/read-key.js';
import type { Writer } from '../../schema/writing/write-values.js';
import type { Binding } from '../delivery/binding.js';

/** Whether text is this number, with a decimal point or comma, and any signs around it. */
const spellsNumber = (text: string, value: number): boolean =>
  !/\p{L}/u.test(text) &&
  [text.replace(/[^\d.-]/g, ''), text.replace(/[^\d,-]/g, '').replace(',', '.')].some(
    (digits) => parseFloat(digits) === value,
  );

/** Whether a field showed this value before the edit. React keeps that text in `defaultValue`. */
function hasShown(field: Element, value: unknown): boolean {
  const text = (field as Partial<HTMLInputElement>).defaultValue;
  if (typeof value === 'number') {
    return !!text && spellsNumber(field.getAttribute('aria-valuenow') ?? text, value);
  }
  // A combobox shows a label, and a spin button is one part of a date.
  if (field.matches('[role=combobox], [role=spinbutton]')) return true;
  return typeof value === 'object' ? text === undefined || /\d{4}/.test(text) : text === value;
}

// For each key that a field's edits have written, whether it is the one that the field shows.
const keysOf = /* @__PURE__ */ cached<Element, Map<string, boolean>>(() => new Map());

function isShownIn(field: Element, binding: Binding, name: string, next: unknown): boolean {
  const keys = keysOf(field);
  const key = urlKeyOf(binding, name);
  if (!keys.has(key)) {
    const { value } = readKey(binding, binding.store.read(), name);
    const isReset = next === null && !!(field as Partial<HTMLInputElement>).value;
    const isTaken = [...keys.values()].includes(true);
    keys.set(key, !isReset && !isTaken && value !== null && hasShown(field, value));
  }
  return keys.get(key)!;
}

/**
 * All that a text field's event sets is typed, but for `null`. That is what some controls give when
 * they are emptied, and also how the same handler resets another key, as in `{ q, page: null }`. So
 * it counts only for the key that the field shows, and where the default would fill the field again.
 */
export function typedValuesOf(binding: Binding): Writer['isTyped'] {
  // React Native has no events to ask.
  if (!globalThis.document) return (_, value) => typeof value === 'string';
  const field = editedField();
  if (!field) return;
  return (name, value) => {
    const isShown = isShownIn(field, binding, name, value);
    const fallback = parserOf(binding, name)!.defaultValue as { length?: number } | undefined;
    return value !== null || (isShown && fallback?.length !== 0);
  };
}
