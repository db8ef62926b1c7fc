import { count, h } from './dom.js';
import { noteFocus } from './focus.js';

/** A row that is built only when it is new, or shows something new. */
export interface Row {
  id: string;
  /** The data that it shows, as text. */
  shows: string;
  build(): HTMLTableRowElement;
}

export interface Table {
  element: HTMLElement;
  update(filter: string): void;
}

const MAX_ROWS = 200;

const isBeingEdited = (element: Element | null): boolean =>
  element instanceof HTMLInputElement && element.value !== element.defaultValue;

function textOf(node: Node): string {
  if (node instanceof HTMLInputElement) return node.value || node.placeholder;
  return node.nodeValue ?? [...node.childNodes].map(textOf).join(' ');
}

const plain = (text: string): string => text.replace(/\s+/g, '').toLowerCase();

/** Whether a row has this text on screen, or among the names that it has no room for. */
const matches = ({ shows, build }: Row, wanted: string): boolean =>
  plain(shows).includes(wanted) || plain(textOf(build())).includes(wanted);

/** A table that keeps its focus, and a half-typed value, while the app changes under it. */
export function createTable(heads: string[], rowsNow: () => Row[], whenEmpty: string): Table {
  const body = h('tbody');
  const note = h('p', { class: 'note' });
  const head = h('thead', {}, h('tr', {}, ...heads.map((text) => h('th', { scope: 'col' }, text))));
  const shown = new Map<string, { shows: string; element: HTMLElement }>();

  const activeElement = (): Element | null => (body.getRootNode() as ShadowRoot).activeElement;

  function elementOf({ id, shows, build }: Row, focused: Element | null): HTMLElement {
    const old = shown.get(id);
    if (old?.shows === shows) return old.element;
    if (old?.element.contains(focused) && isBeingEdited(focused)) return old.element;
    const element = build();
    // A narrow panel has no columns, and shows each cell's heading beside it.
    [...element.cells].forEach((cell, at) => cell.setAttribute('data-head', heads[at]!));
    old?.element.replaceWith(element);
    shown.set(id, { shows, element });
    return element;
  }

  return {
    element: h('div', {}, h('table', {}, head, body), note),
    update(filter) {
      const given = rowsNow();
      const wanted = plain(filter);
      const all = wanted ? given.filter((row) => matches(row, wanted)) : given;
      const rows = all.slice(0, MAX_ROWS);
      const focused = activeElement();
      const [focusedId, old] = [...shown].find(([, row]) => row.element.contains(focused)) ?? [];
      const restoreFocus = old && noteFocus(old.element, focused!);
      const ids = new Set(rows.map(({ id }) => id));
      shown.forEach(({ element }, id) => {
        if (ids.has(id)) return;
        element.remove();
        shown.delete(id);
      });
      rows.forEach((row, index) => {
        const element = elementOf(row, focused);
        if (body.children[index] !== element)
          body.insertBefore(element, body.children[index] ?? null);
      });
      if (activeElement() !== focused) restoreFocus?.(shown.get(focusedId!)?.element);
      const more = all.length - rows.length;
      const ofMore = more ? `${count(more)} more. Use the filter to find them.` : '';
      const ofNone = given.length ? 'Nothing matches the filter.' : whenEmpty;
      note.textContent = all.length ? ofMore : ofNone;
    },
  };
}
