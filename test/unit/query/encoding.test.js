import fc from 'fast-check';
import { expect, test } from 'vitest';
import { queryStore } from 'tracked-params';
import { startAt } from '../../support/probe.jsx';

function linkFor(values) {
  startAt('/');
  queryStore.write(values);
  queryStore.flush();
  return location.search;
}

test.each([
  ['?v=662E41', '662E41'],
  ['?v=723421968459640832', '723421968459640832'],
  ['?v=red%2Byellow+orange', 'red+yellow orange'],
  ['?v=%25ba', '%ba'],
  ['?v=100%', '100%'],
  ['?v=%E0%A4%A', '\ufffd%A'],
  ['?v=!(def)', '!(def)'],
  ['?&&v=a=b&', 'a=b'],
])('%s reads as %j', (search, value) => {
  startAt(search);
  expect(queryStore.read('v')).toEqual([value]);
});

test.each([
  ['a,b:c/d@e f', '?v=a,b:c/d@e+f'],
  ['1+1=2&3#4', '?v=1%2B1%3D2%263%234'],
  ['{"a":["b"]}', '?v=%7B%22a%22:%5B%22b%22%5D%7D'],
  ['!(def)', '?v=%21%28def%29'],
  ['See a.b.', '?v=See+a.b%2E'],
  ['a,', '?v=a%2C'],
  ['%2C %20', '?v=%252C+%2520'],
  ['é😀', '?v=%C3%A9%F0%9F%98%80'],
  ['half \ud83d', '?v=half+%EF%BF%BD'],
])('%j is written as %s', (value, search) => {
  expect(linkFor({ v: value })).toBe(search);
});

test('any text survives a link, which never ends in punctuation', () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(text, fc.array(text, { minLength: 1 }), (key, values) => {
      const link = linkFor({ [key]: values });
      expect(link).toMatch(/^\?[\w%+,:/@.=&-]*[a-zA-Z\d=+/@]$/);
      expect(new URLSearchParams(link).getAll(key)).toEqual(values);
      startAt('/');
      queryStore.read();
      startAt(link);
      expect(queryStore.read(key)).toEqual(values);
    }),
  );
});
