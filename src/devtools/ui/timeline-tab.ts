import type { Texts } from '../../query/query.js';
import { timeline, type KeyChange, type TimelineEntry } from '../model/timeline.js';
import { badge, h, names, quiet, shorten } from './dom.js';
import type { Row } from './table.js';

export const TIMELINE_HEADS = ['Time', 'From', 'Change', 'Outcome', 'Rendered'];

const MAX_CHANGES = 12;

const textOf = (values: Texts): Node | string =>
  values.length ? shorten(values.map((text) => text || '""').join(' & '), 80) : quiet('absent');

const changeOf = ({ key, from, to }: KeyChange): HTMLElement =>
  h('div', {}, h('b', {}, shorten(key, 80)), ' ', textOf(from), quiet(' → '), textOf(to));

function outcomesOf(changes: KeyChange[]): HTMLElement[] {
  const isAlike = changes.every(({ fate }) => fate === changes[0]!.fate);
  return changes.slice(0, isAlike ? 1 : MAX_CHANGES).map(({ fate, cause }) => {
    const why = fate === 'replaced' ? 'by a later write' : cause;
    return h('div', {}, badge(fate), why);
  });
}

function build({ time, origin, changes, rendered }: TimelineEntry): HTMLTableRowElement {
  const more = changes.length - MAX_CHANGES;
  return h(
    'tr',
    {},
    h('td', { class: 'quiet code' }, time.toTimeString().slice(0, 8)),
    h('td', {}, origin),
    h(
      'td',
      { class: 'code' },
      ...changes.slice(0, MAX_CHANGES).map(changeOf),
      more > 0 && quiet(`and ${more} more`),
    ),
    h('td', {}, ...outcomesOf(changes)),
    h('td', {}, ...(rendered.size ? names(rendered) : [quiet('nobody')])),
  );
}

export const timelineRows = (): Row[] =>
  timeline().map((entry) => ({
    id: String(entry.id),
    shows: JSON.stringify([entry.origin, entry.changes.map(Object.values), ...entry.rendered]),
    build: () => build(entry),
  }));
