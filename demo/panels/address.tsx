import { useQueryParams } from 'tracked-params';
import { Panel } from '../panel.js';

/** Iterates over the whole query, and so renders for every change. */
export function Address() {
  const [params] = useQueryParams();
  const entries = Object.entries(params);
  return (
    <Panel title="Query">
      <p className="row">
        {entries.map(([key, values]) => (
          <code key={key}>
            <b>{key}</b>={values.join(', ')}
          </code>
        ))}
        {!entries.length && <span className="quiet">Empty: everything is at its default.</span>}
      </p>
    </Panel>
  );
}
