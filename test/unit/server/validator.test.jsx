import { act, render } from '@testing-library/react';
import * as tanstack from '@tanstack/react-router';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as p from 'tracked-params/server';
import { startAt } from '../../support/probe.jsx';

const validatorOf = (schema, options) =>
  p.createStandardSchemaV1(schema, options)['~standard'].validate;

const yesOrNo = p.createParser({
  parse: (text) => text === 'y',
  serialize: (is) => (is ? 'y' : 'n'),
});
const lessOne = p.parseAsSchema(z.number().transform((n) => n - 1));

test.each([
  [p.parseAsIndex, 5, 5],
  [p.parseAsIndex, '5', 4],
  [p.parseAsHex, 255, 255],
  [yesOrNo, true, true],
  [lessOne, 4, 4],
  [p.nullable(p.parseAsInteger, 'any').withDefault(18), null, null],
  [p.parseAsInteger.withDefault(1), null, 1],
  [p.parseAsArrayOf(p.parseAsIndex), [1, 2], [1, 2]],
  [p.parseAsArrayOf(p.parseAsIndex), ['1', '2'], [0, 1]],
  [p.parseAsArrayOf(p.parseAsString), ['a,b', ''], ['a,b', '']],
  // A router that reads JSON gives these for `?k=123` and the like.
  [p.parseAsString, 123, '123'],
  [p.parseAsBoolean, 1, true],
  [p.parseAsArrayOf(p.parseAsInteger), 5, [5]],
  [p.parseAsTimestamp, 1000, new Date(1000)],
])('text is a link’s, and any other value is parsed already (%#)', (k, input, expected) => {
  const validate = validatorOf({ k });
  expect(validate({ k: input })).toEqual({ value: { k: expected } });
  expect(validate({ k: expected })).toEqual({ value: { k: expected } });
});

test.each([
  [p.parseAsInteger, 1.5],
  [p.parseAsInteger, true],
  [p.parseAsStringLiteral(['a']), 1],
  [p.parseAsSchema(z.number().min(1)), 0],
])('a value that its parser could never give is an issue (%#)', (k, input) => {
  expect(validatorOf({ k })({ k: input }).issues).toMatchObject([{ path: ['k'] }]);
});

test('a key is found by its name in the URL, or else by its own', () => {
  const validate = validatorOf(
    { page: p.parseAsInteger.withDefault(1) },
    { urlKeys: { page: 'p' } },
  );
  const inputs = [{ page: 3 }, { p: 3 }, { page: '3' }, { p: 3, page: 2 }];
  expect(inputs.map(validate)).toEqual(inputs.map(() => ({ value: { page: 3 } })));
});

test('its own output stays as it is, even text that a parser would change', () => {
  const validate = validatorOf({ k: p.createParser({ parse: atob, serialize: btoa }) });
  expect(validate(validate({ k: btoa('abcd') }).value)).toEqual({ value: { k: 'abcd' } });
});

test.each([
  ['?pageIndex=5', { pageIndex: p.parseAsIndex }, { pageIndex: 5 }],
  ['?page=5', { page: lessOne }, { page: 5 }],
  ['?colour=255', { colour: p.parseAsHex }, { colour: 255 }],
])('under TanStack Router, %s survives a reload', async (link, schema, expected) => {
  vi.spyOn(window, 'scrollTo').mockImplementation(() => {});
  startAt(`/${link}`);
  for (let load = 0; load < 3; load++) {
    const routeTree = tanstack.createRootRoute({
      validateSearch: p.createStandardSchemaV1(schema),
    });
    routeTree.addChildren([tanstack.createRoute({ getParentRoute: () => routeTree, path: '/' })]);
    const router = tanstack.createRouter({ routeTree });
    const page = await act(async () => render(<tanstack.RouterProvider router={router} />));
    await act(() => router.navigate({ to: '.', search: (old) => old }));
    router.history.flush();
    expect([location.search, router.state.matches[0].search]).toEqual([link, expected]);
    page.unmount();
    router.history.destroy();
  }
});
