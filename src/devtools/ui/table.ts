import { count, h } from './dom.js';

/** A row that is built only when it is new, or shows something new. */
export interface Row {
  id: string;
  /** All that it shows, as text. The filter looks in this too. */
  shows: string;
  build(): HTMLTableRowElement;
}

export interface Table {
  element: HTMLElement;
  update(rows: Row[], whenEmpty: string): void;
}

const MAX_ROWS = 200;
const CONTROLS = 'input, button, a';

const isBeingEdited = (element: Element | null): boolean =>
  element instanceof HTMLInputElement && element.value !== element.defaultValue;

/** Puts a new row in an old one's place, and the focus where it was. */
function replace(old: HTMLElement, next: HTMLElement, focused: Element | null): void {
  const controlsOf = (row: HTMLElement): HTMLElement[] => [
    row,
    ...row.querySelectorAll<HTMLElement>(CONTROLS),
  ];
  const place = controlsOf(old).indexOf(focused as HTMLElement);
  old.replaceWith(next);
  if (place >= 0)
    controlsOf(next)
      .slice(0, place + 1)
      .pop()!
      .focus();
}

/** A table that keeps its focus, and a half-typed value, while the app changes under it. */
export function createTable(heads: string[]): Table {
  const body = h('tbody');
  const note = h('p', { class: 'note' });
  const head = h('thead', {}, h('tr', {}, ...heads.map((text) => h('th', { scope: 'col' }, text))));
  const shown = new Map<string, { shows: string; element: HTMLElement }>();

  function elementOf({ id, shows, build }: Row, focused: Element | null): HTMLElement {
    const old = shown.get(id);
    if (old?.shows === shows) return old.element;
    if (old?.element.contains(focused) && isBeingEdited(focused)) return old.element;
    const element = build();
    if (old) replace(old.element, element, focused);
    shown.set(id, { shows, element });
    return element;
  }

  return {
    element: h('div', {}, h('table', {}, head, body), note),
    update(all, whenEmpty) {
      const rows = all.slice(0, MAX_ROWS);
      const focused = (body.getRootNode() as ShadowRoot).activeElement;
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
      // Moving an element takes the focus from it.
      if (focused?.isConnected) (focused as HTMLElement).focus({ preventScroll: true });
      const more = all.length - rows.length;
      const ofMore = more ? `${count(more)} more. Use the filter to find them.` : '';
      note.textContent = all.length ? ofMore : whenEmpty;
    },
  };
}
