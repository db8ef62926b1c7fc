import { useForm } from 'react-hook-form';
import {
  createParser,
  parseAsArrayOf,
  parseAsInteger,
  parseAsString,
  useQuerySync,
  type inferParserType,
} from 'tracked-params';
import { Panel } from '../panel.js';

const isGuestCount = (count: number | null) => Number.isInteger(count) && count! >= 1;

const parseAsGuests = createParser({
  parse: (text) => [parseAsInteger.parse(text)].find(isGuestCount) ?? null,
  serialize(count) {
    if (!isGuestCount(count)) throw new Error('not a whole number from 1');
    return String(count);
  },
});

const fields = {
  name: parseAsString.withDefault(''),
  guests: parseAsGuests.withDefault(2),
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
  const isValid = isGuestCount(watch('guests'));

  return (
    <Panel title="Plan a tasting">
      <form onSubmit={(event) => event.preventDefault()}>
        <label className="field">
          Occasion <input {...register('name')} />
        </label>
        <label className="field">
          Guests{' '}
          <input
            type="number"
            min={1}
            aria-invalid={!isValid}
            {...register('guests', { valueAsNumber: true })}
          />
        </label>
        {!isValid && <em role="alert">Guests must be a whole number, from 1.</em>}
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
