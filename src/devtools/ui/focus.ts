const controlsOf = (row: Element): HTMLElement[] => [
  row as HTMLElement,
  ...row.querySelectorAll<HTMLElement>('input, button, a'),
];

/**
 * Notes where the focus and the caret are in a table's row. The result puts them at the same place
 * in another row, or in the same one after it has moved, which takes the focus from it.
 */
export function noteFocus(row: Element, focused: Element): (next: Element | undefined) => void {
  const position = controlsOf(row).indexOf(focused as HTMLElement);
  const { selectionStart, selectionEnd } = focused as HTMLInputElement;
  const panel = row.closest<HTMLElement>('[role=tabpanel]');
  return (next) => {
    const control = next
      ? controlsOf(next)
          .slice(0, position + 1)
          .pop()
      : panel;
    control?.focus({ preventScroll: control === focused });
    if (control instanceof HTMLInputElement && selectionStart != null) {
      control.setSelectionRange(selectionStart, selectionEnd);
    }
  };
}
