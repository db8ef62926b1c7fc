// Shows one control, bound to the key `k` or to `useState`. The tests call `window.show`.
import { StrictMode, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import {
  createLoader,
  parseAsFloat,
  parseAsInteger,
  parseAsIsoDate,
  parseAsSchema,
  parseAsString,
  parseAsStringLiteral,
  useQueryState,
  useQueryStates,
  useSettled,
} from 'tracked-params';
import * as z from 'zod';

export const teas = ['green', 'black'];

const parsers = {
  text: parseAsString,
  'text or tea': parseAsString.withDefault('tea'),
  'three letters': parseAsSchema(z.string().min(3).catch('')),
  'three letters or tea': parseAsSchema(z.string().min(3).catch('tea')),
  trimmed: parseAsSchema(z.string().trim()),
  'lower case': parseAsSchema(z.string().toLowerCase()),
  float: parseAsFloat,
  'float or 10': parseAsFloat.withDefault(10),
  integer: parseAsInteger,
  'integer or 10': parseAsInteger.withDefault(10),
  'at least 18': parseAsSchema(z.number().min(18).catch(18)),
  day: parseAsIsoDate,
  'day or new year': parseAsIsoDate.withDefault(new Date('2020-01-01')),
  'day since 2000': parseAsSchema(z.date().min(new Date('2000-01-01'))),
  choice: parseAsStringLiteral(teas),
  'choice or green': parseAsStringLiteral(teas).withDefault('green'),
};

// Each way to hold the value also sends the list back to its first page, as a filter does.
const holders = {
  useState: function useTwin(schema) {
    const [values, setValues] = useState(() => createLoader(schema)(location.search));
    return [values, (k) => setValues({ k, page: 1 })];
  },
  useQueryState: function useEach(schema) {
    const [k, setK] = useQueryState('k', schema.k);
    const [page, setPage] = useQueryState('page', schema.page);
    function set(value) {
      setK(value);
      if (page !== 1) setPage(null);
    }
    return [{ k, page }, set];
  },
  useQueryStates: function useBoth(schema) {
    const [values, setValues] = useQueryStates(schema);
    return [values, (k) => setValues({ k, page: null })];
  },
  'useQueryStates, page first': function usePageFirst({ k, page }) {
    const [values, setValues] = useQueryStates({ page, k });
    return [values, (k) => setValues({ page: null, k })];
  },
};

function Field({ Control, schema, useValues }) {
  const [{ k, page }, set] = useValues(schema);
  return (
    <>
      <div id="control" data-page={page}>
        <Control value={k} onChange={set} />
      </div>
      <button onClick={() => set(null)}>Reset</button>
      <button onClick={() => set('x')}>Set x</button>
      <button onClick={() => setTimeout(set, 0, 'x')}>Set x later</button>
    </>
  );
}

// JSON alone would show NaN and an invalid Date as null.
const print = (value) => (value instanceof Date ? value.toISOString().slice(0, 10) : String(value));

function OtherHook({ schema }) {
  const [value, setValue] = useQueryState('k', schema.k);
  return (
    <>
      <output>{print(value)}</output>
      <button onClick={() => setValue('mint')}>Set mint elsewhere</button>
    </>
  );
}

function Settled({ schema }) {
  const [{ k }, isPending] = useSettled(schema);
  return <output>{isPending ? 'pending' : print(k)}</output>;
}

export function offer(controls) {
  let root;
  window.show = ({ control, parser, hook, inShadow }) => {
    root?.unmount();
    const host = document.createElement('div');
    document.querySelector('main').replaceChildren(host);
    root = createRoot(inShadow ? host.attachShadow({ mode: 'open' }) : host);
    const schema = { k: parsers[parser], page: parseAsInteger.withDefault(1) };
    flushSync(() =>
      root.render(
        <StrictMode>
          <Field Control={controls[control]} schema={schema} useValues={holders[hook]} />
          <OtherHook schema={schema} />
          <Settled schema={schema} />
        </StrictMode>,
      ),
    );
  };
}
