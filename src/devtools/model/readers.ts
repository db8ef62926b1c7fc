import type { Fiber } from '../../react/internals/in-development.js';
import { nameOf } from './fibers.js';
import type { Greed, Hook } from './hooks.js';

/** A component, or all those with one name that read the same keys. It keeps none alive. */
export interface ReaderRow {
  id: string;
  name: string;
  count: number;
  keys: string[];
  also: Hook['also'];
  greed: Greed | undefined;
  renders: number;
  /** What caused the latest render among them. */
  cause: string[] | 'mount' | 'router' | 'other';
  /** Where the app lists or copies its `URLSearchParams`, if that is known. */
  listedAt: string | undefined;
}

/** Groups hooks by the component that called them. */
export function byComponent(hooks: Hook[]): Hook[][] {
  const groups = new Map<object, Hook[]>();
  for (const hook of hooks) {
    const { component } = hook.reader;
    const twin = component?.alternate;
    const id = twin && groups.has(twin) ? twin : (component ?? hook);
    if (groups.has(id)) groups.get(id)!.push(hook);
    else groups.set(id, [hook]);
  }
  return [...groups.values()];
}

/** The first line of a stack that is the app's, as its function, file and line. */
function callerIn(stack = ''): string | undefined {
  const frames = stack.split('\n').filter((line) => /:\d+:\d+\)?$/.test(line));
  const frame = frames.find((line) => !/node:|node_modules|get size/.test(line)) ?? '';
  const [, file, line] = /([^/?]+)(?:\?.*)?:(\d+):\d+\)?$/.exec(frame) ?? [];
  const name = /^\s*(?:at )?([\w$.]+)(?: \(|@)/.exec(frame)?.[1];
  return file && `${name ? `${name}, ` : ''}${file}:${line}`;
}

/** Those that read everything come first. */
export function readerRows(hooks: Hook[]): ReaderRow[] {
  const rows = new Map<string, ReaderRow & { latest: number }>();
  for (const own of byComponent(hooks)) {
    const { component, renders, order, isByRouter } = own[0]!.reader;
    const name = nameOf(component);
    const keys = [...new Set(own.flatMap((hook) => hook.keys.map(([key]) => key)))].sort();
    const also = own.find((hook) => hook.also)?.also;
    const greed = own.find((hook) => hook.greed)?.greed;
    const listedAt = callerIn(own.find((hook) => hook.greed === 'listing')?.reader.listedAt?.stack);
    const id = JSON.stringify([name, keys, also, greed]);
    const totals = { count: 0, renders: 0, latest: 0 };
    if (!rows.has(id))
      rows.set(id, { id, name, keys, also, greed, listedAt, cause: 'mount', ...totals });

    const row = rows.get(id)!;
    row.count++;
    row.renders += renders;
    if (renders === 1 || order < row.latest) continue;
    const changed = [...new Set(own.flatMap(({ reader }) => reader.changed))];
    row.cause = changed.length ? changed : isByRouter ? 'router' : 'other';
    row.latest = order;
  }
  return [...rows.values()].sort(
    (a, b) => Number(!a.greed) - Number(!b.greed) || a.name.localeCompare(b.name),
  );
}

/** The components that share a row. */
export const componentsOf = (id: string, hooks: Hook[]): Fiber[] =>
  byComponent(hooks)
    .filter((own) => readerRows(own)[0]!.id === id)
    .flatMap((own) => own[0]!.reader.component ?? []);
