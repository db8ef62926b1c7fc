import { refuse, type Reject } from './run-parser.js';
import { createParser } from './create-parser.js';
import type { SingleParserBuilder } from '../types.js';
import { asIsoInstant, withYearFirst } from './day-spellings.js';
import { readInteger } from './numbers.js';
import { forgiving } from './repair.js';

// The year comes first, or day and month could not be told apart.
const DAY = /^(\d{4}|[+-]?\d{6})[-/.](\d\d?)[-/.](\d\d?)(?:[T ](.+))?$/i;
// A raw `+` in a link arrives as a space.
const TIME = /^(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?Z| ?([+ -])(\d\d)(?::?(\d\d))?)?$/i;
const DAY_MS = 86_400_000;

const inRange = (date: Date, reject: Reject): Date | null =>
  isNaN(+date) ? reject('outside the range of dates') : date;

/** Milliseconds from midnight UTC. With no zone given it is UTC, so that all machines agree. */
function readTime(text: string): number | null {
  const [, hour, minute = 0, second = 0, fraction = '', sign, zoneHour = 0, zoneMinute = 0] =
    TIME.exec(text) ?? [];
  if (!hour || Math.max(+hour, +zoneHour) > 23 || Math.max(+minute, +second, +zoneMinute) > 59) {
    return null;
  }
  const offset = (sign === '-' ? -1 : 1) * (+zoneHour * 60 + +zoneMinute);
  const seconds = (+hour * 60 + +minute - offset) * 60 + +second;
  return seconds * 1000 + +fraction.padEnd(3, '0').slice(0, 3);
}

export function readInstant(text: string, reject: Reject): Date | null {
  const [, year, month = 0, day = 0, time = '0:00'] = DAY.exec(text.trim()) ?? [];
  if (!year) return reject('not a date like 2025-07-17');
  const midnight = new Date(0);
  midnight.setUTCFullYear(+year, +month - 1, +day);
  if (midnight.getUTCMonth() !== +month - 1) return reject('no such day');
  const sinceMidnight = readTime(time);
  if (sinceMidnight === null) return reject('not a time like 14:30:00Z');
  return inRange(new Date(+midnight + sinceMidnight), reject);
}

function readDay(text: string, reject: Reject): Date | null {
  const day = withYearFirst(text.trim(), reject);
  const date = day === null ? null : readInstant(day, reject);
  return date && +date % DAY_MS ? reject('has a time of day, where only a day fits') : date;
}

const valid = (date: Date): Date =>
  typeof date.getTime === 'function' && !isNaN(+date) ? date : refuse('not a valid Date');

const writeDay = (date: Date): string => valid(date).toISOString().split('T')[0]!;

/**
 * An instant, as milliseconds since 1970.
 *
 * @example
 * useQueryState('since', parseAsTimestamp); // ?since=1752710400000
 */
export const parseAsTimestamp: SingleParserBuilder<Date> = /* @__PURE__ */ createParser({
  parse: /* @__PURE__ */ forgiving((text: string, reject) => {
    const time = readInteger(text, reject);
    return time === null ? null : inRange(new Date(time), reject);
  }),
  serialize: (date) => String(+valid(date)),
});

/**
 * An instant, in ISO 8601. Text without a zone is UTC.
 *
 * @example
 * useQueryState('since', parseAsIsoDateTime); // ?since=2025-07-17T09:30:00.000Z
 */
export const parseAsIsoDateTime: SingleParserBuilder<Date> = /* @__PURE__ */ createParser({
  parse: /* @__PURE__ */ forgiving((text, reject) =>
    readInstant(asIsoInstant(text.trim()), reject),
  ),
  serialize: (date) => valid(date).toISOString(),
});

/**
 * A day in UTC, read as its midnight. For a date picker, use `parseAsCalendarDate`.
 *
 * @example
 * useQueryState('day', parseAsIsoDate); // ?day=2025-07-17
 */
export const parseAsIsoDate: SingleParserBuilder<Date> = /* @__PURE__ */ createParser({
  parse: /* @__PURE__ */ forgiving(readDay),
  serialize: writeDay,
});

/**
 * A day on the reader's own calendar, read as its local start: the same day in every zone.
 *
 * @example
 * useQueryState('checkIn', parseAsCalendarDate); // ?checkIn=2025-07-17
 */
export const parseAsCalendarDate: SingleParserBuilder<Date> = /* @__PURE__ */ createParser({
  parse: /* @__PURE__ */ forgiving((text: string, reject) => {
    const day = readDay(text, reject);
    if (!day) return null;
    // Not the constructor, which takes years below 100 for the 1900s.
    const local = new Date(2000, 0, 1, 12);
    local.setFullYear(day.getUTCFullYear(), day.getUTCMonth(), day.getUTCDate());
    local.setHours(0);
    return local.getDate() === day.getUTCDate() ? local : reject('no such day in this time zone');
  }),
  serialize(date) {
    const day = new Date(0);
    day.setUTCFullYear(valid(date).getFullYear(), date.getMonth(), date.getDate());
    return writeDay(day);
  },
});
