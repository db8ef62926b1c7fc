import { useState } from 'react';
import { useForm } from 'react-hook-form';
import {
  createParser,
  parseAsArrayOf,
  parseAsInteger,
  parseAsString,
  useQuerySync,
  type inferParserType,
  type Options,
} from 'tracked-params';
import { Panel } from '../panel.js';
import { asOneStep } from '../steps.js';

const MAX_GUESTS = 20;

const isGuestCount = (count: number | null) =>
  Number.isInteger(count) && count! >= 1 && count! <= MAX_GUESTS;

const parseAsGuests = createParser({
  parse: (text) => [parseAsInteger.parse(text)].find(isGuestCount) ?? null,
  serialize(count) {
    if (!isGuestCount(count)) throw new Error(`not a whole number from 1 to ${MAX_GUESTS}`);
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
  // How the latest edit goes into the history.
  const [step, setStep] = useState<Options>();
  useQuerySync(fields, watch(), (values) => reset(values, { keepDefaultValues: true }), {
    ...step,
    prefix: 'tasting.',
  });
  const isValid = isGuestCount(watch('guests'));

  function startAgain() {
    setStep({ history: 'push' });
    reset();
  }

  return (
    <Panel title="Plan a tasting">
      <form
        onChange={({ target }) => setStep(asOneStep(target))}
        onSubmit={(event) => event.preventDefault()}
      >
        <label className="field">
          Occasion <input {...register('name')} />
        </label>
        <label className="field">
          Guests{' '}
          <input
            type="number"
            min={1}
            max={MAX_GUESTS}
            aria-invalid={!isValid}
            {...register('guests', { valueAsNumber: true })}
          />
        </label>
        {!isValid && <em role="alert">Guests must be a whole number, from 1 to {MAX_GUESTS}.</em>}
        <div className="row" role="group" aria-label="Food">
          {['scones', 'mochi', 'fruit'].map((food) => (
            <label key={food}>
              <input type="checkbox" value={food} {...register('food')} />
              {food}
            </label>
          ))}
        </div>
        <button type="button" onClick={startAgain}>
          Start again
        </button>
      </form>
    </Panel>
  );
}
