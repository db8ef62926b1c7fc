import { cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { StrictMode } from 'react';
import { useForm } from 'react-hook-form';
import { expect, test } from 'vitest';
import { parseAsArrayOf, parseAsInteger, parseAsString, useQuerySync } from 'tracked-params';
import { back, forward, recordHistory, startAt } from '../../support/probe.jsx';

const schema = {
  name: parseAsString.withDefault(''),
  guests: parseAsInteger.withDefault(2),
  teas: parseAsArrayOf(parseAsString).withDefault([]).withOptions({ history: 'push' }),
};

function Form() {
  const { register, watch, reset } = useForm({ defaultValues: { name: '', guests: 2, teas: [] } });
  useQuerySync(schema, watch(), (values) => reset(values, { keepDefaultValues: true }));
  return (
    <form>
      <input {...register('name')} />
      <input type="number" {...register('guests', { valueAsNumber: true })} />
      <select multiple {...register('teas')}>
        <option>green</option>
        <option>black</option>
      </select>
      <button type="button" onClick={() => reset()} />
    </form>
  );
}

const open = () => render(<Form />, { wrapper: StrictMode });
const field = (role) => screen.getByRole(role);
const shown = () => [
  field('textbox').value,
  field('spinbutton').value,
  [...field('listbox').selectedOptions].map((option) => option.value),
];

test('typing and selecting reach the URL, and survive a reload', async () => {
  open();
  await userEvent.type(field('textbox'), 'Ad a{ArrowLeft}{Backspace}');
  await userEvent.clear(field('spinbutton'));
  expect([location.search, field('spinbutton').value]).toEqual(['?name=Ada', '']);
  await userEvent.type(field('spinbutton'), '0');
  await userEvent.selectOptions(field('listbox'), ['green', 'black']);
  expect(location.search).toBe('?name=Ada&guests=0&teas=green,black');

  cleanup();
  const calls = recordHistory();
  open();
  expect([shown(), calls]).toEqual([['Ada', '0', ['green', 'black']], []]);
});

test('Back and Forward move the form, and add no entry', async () => {
  open();
  await userEvent.selectOptions(field('listbox'), ['green']);
  await userEvent.type(field('textbox'), 'Ada');
  const calls = recordHistory();
  await back();
  expect(shown()).toEqual(['', '2', []]);
  await forward();
  expect([shown(), calls]).toEqual([['Ada', '2', ['green']], []]);
});

test('the form’s reset clears its keys, and keeps others', async () => {
  startAt('?name=Ada&teas=black&other=1');
  open();
  await userEvent.click(field('button'));
  expect([shown(), location.search]).toEqual([['', '2', []], '?other=1']);
});
