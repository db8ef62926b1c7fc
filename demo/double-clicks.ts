/**
 * The first click of a double click can remove a chip, or open or close the dialog. The second then
 * lands on something that the user never aimed at, so it is dropped.
 */
export function dropStrayClicks() {
  let aimedAt: EventTarget | null = null;
  let isStray = false;
  function drop(event: MouseEvent) {
    // A click by the keyboard has a count of 0.
    if (!isStray || event.detail < 2) return;
    event.preventDefault();
    event.stopPropagation();
  }
  function onMouseDown(event: MouseEvent) {
    if (event.detail < 2) aimedAt = event.target;
    isStray = event.target !== aimedAt;
    drop(event);
  }
  addEventListener('mousedown', onMouseDown, true);
  addEventListener('click', drop, true);
}
