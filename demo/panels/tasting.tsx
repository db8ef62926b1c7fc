import { useForm } from 'react-hook-form';
import {
  parseAsArrayOf,
  parseAsInteger,
  parseAsString,
  useQuerySync,
  type inferParserType,
} from 'tracked-params';
import { Panel } from '../panel.js';

const fields = {
  name: parseAsString.withDefault(''),
  guests: parseAsInteger.withDefault(2),
  food: parseAsArrayOf(parseAsString).withDefault([]),
};

/** The form library owns this state, and `useQuerySync` keeps the URL in step with it. */
export function Tasting() {
  const { register, watch, reset } = useForm<inferParserType<typeof fields>>({
    defaultValues: { name: '', guests: 2, food: [] },
  });
  useQuerySync(fields, watch(), (values) => reset(values, { keepDefaultValues: true }), {
    prefix: 'tasting.',
  });

  return (
    <Panel title="Plan a tasting">
      <form onSubmit={(event) => event.preventDefault()}>
        <label className="field">
          Occasion <input {...register('name')} />
        </label>
        <label className="field">
          Guests <input type="number" min={1} {...register('guests', { valueAsNumber: true })} />
        </label>
        <div className="row" role="group" aria-label="Food">
          {['scones', 'mochi', 'fruit'].map((food) => (
            <label key={food}>
              <input type="checkbox" value={food} {...register('food')} />
              {food}
            </label>
          ))}
        </div>
        <button type="button" onClick={() => reset()}>
          Start again
        </button>
      </form>
    </Panel>
  );
}
