import { createRoot } from 'react-dom/client';
import { parseAsInteger, useDerived } from 'tracked-params';

const schema = { row: parseAsInteger };

function Row({ id }) {
  return useDerived(schema, (values) => values.row === id) && <b>Row {id} is open</b>;
}

/** Adds this many hooks to any page. Returns what unmounts them, and tells if they are still held. */
export function mountRows(count) {
  let root = createRoot(document.body.appendChild(document.createElement('div')));
  let held = { name: 'a prop of each row' };
  const reference = new WeakRef(held);
  root.render(Array.from({ length: count }, (_, id) => <Row key={id} id={id} held={held} />));
  held = undefined;
  return {
    unmount() {
      root.unmount();
      root = undefined;
    },
    isHeld: () => !!reference.deref(),
  };
}
