import { useQueryStates } from 'tracked-params';
import { Panel } from '../panel.js';
import { kinds } from '../products.js';
import { schema } from '../schema.js';

export function Kinds() {
  const [{ kind: chosen }, set] = useQueryStates(schema);
  const toggle = (toggled: string) =>
    set({ kind: kinds.filter((kind) => chosen.includes(kind) !== (kind === toggled)) });
  return (
    <Panel title="Kind">
      <div className="choices">
        {kinds.map((kind) => (
          <label key={kind}>
            <input type="checkbox" checked={chosen.includes(kind)} onChange={() => toggle(kind)} />
            {kind}
          </label>
        ))}
      </div>
    </Panel>
  );
}

export function Stock() {
  const [{ stock }, set] = useQueryStates(schema);
  return (
    <Panel title="Stock">
      <label>
        <input type="checkbox" checked={stock} onChange={() => set({ stock: !stock })} />
        In stock only
      </label>
    </Panel>
  );
}
