import { runningEventOrEdit } from './edit-events.js';

const NOT_FOR_TEXT = 'button checkbox color file image radio range reset submit'.split(' ');

// The parts of a date field are editable elements, or spin buttons.
const EDITABLE = 'textarea, [contenteditable]:not([contenteditable=false]), [role=spinbutton]';

/** The text field that a node is, or that has the focus inside its shadow tree. */
function textFieldAt(node: Partial<HTMLInputElement> | null | undefined): Element | undefined {
  const focused = node?.shadowRoot?.activeElement;
  if (focused) return textFieldAt(focused);
  const isField =
    node?.localName === 'input' ? !NOT_FOR_TEXT.includes(node.type!) : node?.matches?.(EDITABLE);
  return isField ? (node as Element) : undefined;
}

/** The text field that has the focus. */
export const focusedField = (): Element | undefined =>
  textFieldAt(globalThis.document?.activeElement);

/** The text field that the running event is about: a key, an input, a paste or a blur. */
export function editedField(): Element | undefined {
  const event = runningEventOrEdit();
  if (!event) return;
  const target = event.composedPath()[0] as Element;
  const field = textFieldAt(target);
  if (field || !event.isTrusted || !('button' in event)) return field;
  // A field's own buttons, such as a cross or a stepper, are next to it and leave it the focus.
  const focused = focusedField();
  return focused?.parentElement?.contains(target) ? focused : undefined;
}
