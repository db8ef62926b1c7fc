// Random app code that mutates, freezes, saves and passes on what it reads. The model is the URL's
// lists, and what each component would have had from `useState` during an event.
import { act, cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { freeze } from 'immer';
import { memo } from 'react';
import { expect, test } from 'vitest';
import {
  createLoader,
  memorySource,
  parseAsArrayOf,
  parseAsString,
  QueryProvider,
  useQueryStates,
} from 'tracked-params';
import { event } from '../../support/probe.jsx';
import { KEYS, valueApps, valueSteps } from './actions.js';

const schemaOf = () =>
  Object.fromEntries(KEYS.map((key) => [key, parseAsArrayOf(parseAsString).withDefault(['d'])]));
const show = (values, keys) => keys.map((key) => values[key].join());

const Child = memo(({ values, reader }) => {
  reader.childShows = show(values, reader.childKeys);
  return null;
});

function Reader({ reader, schema }) {
  const [values, set] = useQueryStates(reader.isInline ? schemaOf() : schema, {
    track: reader.track,
  });
  Object.assign(reader, { values, set, shows: show(values, reader.keys) });
  return <Child values={values} reader={reader} />;
}

async function run(app, steps) {
  const [source, schema] = [memorySource(), schemaOf()];
  const readers = app.map((reader) => ({ ...reader }));
  const writer = { renders: 0 };
  function Writer() {
    [, writer.set] = useQueryStates(schema);
    writer.renders++;
    return null;
  }
  render(
    <QueryProvider source={source}>
      <Writer />
      {readers.map((reader, index) => (
        <Reader key={index} reader={reader} schema={schema} />
      ))}
    </QueryProvider>,
  );

  let model = createLoader(schemaOf())('');
  let saved;
  const frozen = [];

  // Each gets a reader, and `state`: what that reader's values should be for the rest of the event.
  const instants = {
    mutate({ key, item, setsCopy }, { values, set }, state) {
      if (Object.isFrozen(values[key])) return;
      for (const list of [values[key], state[key]]) {
        if (list.push(item) > 2) list.shift();
      }
      set({ [key]: setsCopy ? [...values[key]] : values[key] });
      model[key] = [...state[key]];
    },
    move({ key, from }, { values, set }, state) {
      set({ [key]: values[from] });
      model[key] = [...state[from]];
    },
    update({ key }) {
      writer.set((values) => (values[key].reverse(), values));
      model[key].reverse();
    },
    clear({ key }, { set }) {
      set({ [key]: null });
      model[key] = ['d'];
    },
    freeze: (_, { values }, state) => frozen.push([freeze(values, true), structuredClone(state)]),
    save: (_, { values }, state) =>
      (saved = [structuredClone({ ...values }), structuredClone(state)]),
    undo(_, { set }) {
      if (!saved) return;
      set(saved[0]);
      model = structuredClone(saved[1]);
    },
  };

  for (const step of steps) {
    const states = readers.map(() => structuredClone(model));
    await event(() => {
      if (step.type === 'link') {
        source.push(`?${step.key}=${step.item}`);
        model = createLoader(schemaOf())(source.read());
      }
      for (const action of step.all ?? []) {
        instants[action.type](action, readers[action.slot], states[action.slot]);
      }
    });
    expect(createLoader(schemaOf())(source.read()), 'the URL').toEqual(model);
    for (const { keys, shows, childKeys, childShows } of readers) {
      expect([shows, childShows]).toEqual([show(model, keys), show(model, childKeys)]);
    }
    for (const [values, state] of frozen) expect({ ...values }, 'what was frozen').toEqual(state);
  }
  expect(writer.renders).toBe(1);
}

test('the screen and the URL agree with the model, whatever is done to values', async () => {
  const property = fc.asyncProperty(valueApps, valueSteps, run);
  await fc.assert(property.afterEach(() => act(async () => cleanup())));
}, 3_600_000);
