import { createLoader, createSerializer } from 'tracked-params/server';

/** The link for a value under the key `k`, as a browser would hold it. */
export const linkFor = (parser, value) =>
  new URL(createSerializer({ k: parser })({ k: value }), 'http://localhost').search;

/** What the key `k` of a link reads as, and what was reported on the way. */
export function readLink(parser, link) {
  const reports = [];
  const { k } = createLoader({ k: parser }, { onInvalid: (report) => reports.push(report) })(link);
  return { value: k, reports };
}
