import { parseAsInteger, useDerived } from 'tracked-params';

const schema = { row: parseAsInteger, page: parseAsInteger };

export function Row({ id, title, onRender }) {
  const state = useDerived(schema, (values) => ({ isOpen: values.row === id }));
  onRender();
  return (
    <p>
      {title}:{String(state.isOpen)}
    </p>
  );
}
