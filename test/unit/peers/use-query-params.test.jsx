// The claims of the guide from use-query-params, against that package.
import fc from 'fast-check';
import * as theirs from 'use-query-params';
import { expect, test } from 'vitest';
import * as ours from 'tracked-params';
import { event, probe, recordHistory, startAt } from '../../support/probe.jsx';

const { parseAsArrayOf, parseAsFloat, parseAsNativeArrayOf, parseAsString } = ours;
const adopt = (param) => ours.createParser({ parse: param.decode, serialize: param.encode });

const text = fc.string({ unit: 'grapheme' });
// It has no escape for its separators.
const word = fc.stringMatching(/^[a-z ,+&é]+$/);
const number = fc.double({ noNaN: true }).filter((value) => !Object.is(value, -0));
const list = (item) => fc.array(item, { minLength: 1 });
const record = (value) => fc.dictionary(word, value, { minKeys: 1, noNullPrototype: true });
const moment = fc.date({ min: new Date(1900, 0), max: new Date(2100, 0), noInvalidDate: true });
const day = moment.map((date) => new Date(date.getFullYear(), date.getMonth(), date.getDate()));
const choices = ['asc', 'desc'];

const params = { ...theirs, createEnumParam: theirs.createEnumParam(choices) };

const theyRead = (param, link) => param.decode(theirs.searchStringToObject(link).k);

test.each([
  ['StringParam', parseAsString, text],
  ['NumberParam', parseAsFloat, number],
  ['NumberParam', ours.parseAsInteger, fc.maxSafeInteger()],
  ['DateParam', ours.parseAsCalendarDate, day],
  ['DateTimeParam', ours.parseAsIsoDateTime, moment],
  ['JsonParam', ours.parseAsJson((value) => value), record(fc.oneof(text, list(fc.integer())))],
  ['ArrayParam', parseAsNativeArrayOf(parseAsString), list(text.filter(Boolean))],
  ['NumericArrayParam', parseAsNativeArrayOf(parseAsFloat), list(number)],
  ['DelimitedArrayParam', parseAsArrayOf(parseAsString, '_'), list(word)],
  ['DelimitedNumericArrayParam', parseAsArrayOf(parseAsFloat, '_'), list(number)],
  ['createEnumParam', ours.parseAsStringLiteral(choices), fc.constantFrom(...choices)],
  ['ObjectParam', adopt(theirs.ObjectParam), record(word)],
  ['NumericObjectParam', adopt(theirs.NumericObjectParam), record(fc.nat())],
])('each reads the other’s links for %s', (name, parser, values) => {
  const param = params[name];
  fc.assert(
    fc.property(values, (value) => {
      const theirLink = `?${theirs.objectToSearchString({ k: param.encode(value) })}`;
      expect(ours.createLoader({ k: parser })(theirLink).k).toEqual(value);
      expect(theyRead(param, ours.createSerializer({ k: parser })({ k: value }))).toEqual(value);
    }),
  );
});

test.each([true, false])('we read its %s, and it does not read ours', (value) => {
  const schema = { k: ours.parseAsBoolean };
  expect(ours.createLoader(schema)({ k: theirs.BooleanParam.encode(value) }).k).toBe(value);
  expect(theyRead(theirs.BooleanParam, ours.createSerializer(schema)({ k: value }))).toBe(null);
});

test('an empty text is an item of a list here, and none there', () => {
  expect(theyRead(theirs.ArrayParam, '?k=')).toEqual([]);
  expect(ours.createLoader({ k: parseAsNativeArrayOf(parseAsString) })('?k=').k).toEqual(['']);
});

const History = ({ children }) =>
  children({ location, push: ({ search }) => history.pushState(null, '', search) });

test('the guide’s default options write as it does', async () => {
  const options = { history: 'push', clearOnDefault: false, shallow: false };
  const hooks = [
    probe(() => theirs.useQueryParam('page', theirs.withDefault(theirs.NumberParam, 1)), String, {
      wrapper: (props) => <theirs.QueryParamProvider adapter={History} {...props} />,
    }),
    probe(() => ours.useQueryState('page', parseAsFloat.withDefault(1)), String, {
      wrapper: (props) => <ours.QueryProvider defaultOptions={options} {...props} />,
    }),
  ];
  const calls = recordHistory();
  for (const hook of hooks) {
    await event(() => startAt('?q=tea&page=2'));
    calls.length = 0;
    await event(() => hook.set(1));
    expect(calls).toEqual([['pushState', '?q=tea&page=1']]);
  }
});

test('undefined leaves a key, and clearing first removes the schema’s others in one write', async () => {
  startAt('?a=1&b=2&other=3');
  const hook = probe(() => ours.useQueryStates({ a: parseAsString, b: parseAsString }));
  await event(() => hook.set({ a: undefined }));
  expect(location.search).toBe('?a=1&b=2&other=3');
  const calls = recordHistory();
  await event(() => [hook.set(null), hook.set({ b: '4' })]);
  expect(calls).toEqual([['replaceState', '?b=4&other=3']]);
});
