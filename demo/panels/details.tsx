import { useEffect, useRef } from 'react';
import { useQueryStates } from 'tracked-params';
import { Panel } from '../panel.js';
import { teas } from '../products.js';
import { schema } from '../schema.js';
import { undoStepOf } from '../steps.js';

/** Open whenever the URL names a tea, so a link opens it and Back closes it. */
export function Details() {
  const [{ tea: id }, set] = useQueryStates(schema);
  const tea = teas.find((tea) => tea.id === id);
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => (tea ? dialog.current!.showModal() : dialog.current!.close()), [tea]);

  function onClose() {
    // The event comes late, when Forward may have opened the dialog again.
    if (!tea || dialog.current!.open) return;
    // A shared link has no step to undo, so its entry becomes the list.
    if (!undoStepOf('tea')) void set({ tea: null });
  }

  // A selection of text that ends outside the dialog gives a click there too.
  const isOnBackdrop = useRef(false);

  return (
    <dialog
      ref={dialog}
      aria-label={tea?.name}
      onClose={onClose}
      onPointerDown={({ target }) => (isOnBackdrop.current = target === dialog.current)}
      onClick={() => isOnBackdrop.current && dialog.current!.close()}
    >
      <Panel title="Details">
        {tea && (
          <form method="dialog">
            <span className={`cup ${tea.kind}`} />
            <h3>{tea.name}</h3>
            <p>
              {tea.notes}. €{tea.price} for 100 g, {tea.inStock ? 'in stock' : 'sold out'}.
            </p>
            <button>Close</button>
          </form>
        )}
      </Panel>
    </dialog>
  );
}
