import type { Reject } from './run-parser.js';

const MONTHS =
  'january february march april may june july august september october november december';

const COMPACT = /^([12]\d{3})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4})$/;
// A space that was encoded twice arrives as a `+`.
const GAP = /[\s,./+-]+/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*$/;
const DAY = /^(\d\d?)(st|nd|rd|th)?$/;

// `20250301T170000Z`, as calendars write it.
const COMPACT_INSTANT = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)?(?!\d)/i;
// What a Date's `toString` and `toUTCString` give. A raw `+` in a link arrives as a space.
const PRINTED = /^(.{10,18}) (\d\d:\d\d:\d\d) GMT([+ -]\d{4})?(?: \(.*)?$/;

const monthOf = (word: string): number =>
  word.length < 3 ? 0 : MONTHS.split(' ').findIndex((name) => name.startsWith(word)) + 1;

/** `17 Jul 2025`, `July 17th, 2025` or `Thu Jul 17 2025`. */
function fromWords(text: string): string | undefined {
  const words = text.toLowerCase().split(GAP, 5);
  if (WEEKDAY.test(words[0]!)) words.shift();
  const year = words.find((word) => /^\d{4}$/.test(word));
  const month = words.map(monthOf).find(Boolean);
  const day = words.map((word) => DAY.exec(word)?.[1]).find(Boolean);
  if (words.length === 3 && year && month && day) return `${year}-${month}-${day}`;
}

/** A day as people write it, with its year put first. Other text is returned as it is. */
export function withYearFirst(text: string, reject: Reject): string | null {
  const [, first, second, year] = YEAR_LAST.exec(text) ?? [];
  if (!first || !second) return fromWords(text) ?? text.replace(COMPACT, '$1-$2-$3');
  if (+first > 12) return `${year}-${second}-${first}`;
  if (+second > 12 || +first === +second) return `${year}-${first}-${second}`;
  return reject('not a date like 2025-07-17: the order of day and month is ambiguous');
}

/** Whether text has the form of `20250717`, which is a number too. */
export const isCompactDay = (text: string): boolean => COMPACT.test(text);

/** An instant as programs print it, in the form of ISO 8601. Other text is returned as it is. */
export function asIsoInstant(text: string): string {
  const [, words, time, zone = 'Z'] = PRINTED.exec(text) ?? [];
  const day = words && fromWords(words);
  if (day) return `${day}T${time}${zone}`;
  if (isCompactDay(text)) return text.replace(COMPACT, '$1-$2-$3');
  return text.replace(COMPACT_INSTANT, (_, ...[year, month, day, hour, minute, second]: string[]) =>
    [`${year}-${month}-${day}T${hour}`, minute, second ?? '00'].join(':'),
  );
}
