import { messageOf } from '../../schema/parsers/run-parser.js';
import { mountedHooks } from '../model/hooks.js';
import { keyTables, type KeyRow } from '../model/keys.js';
import { badge, h, names, quiet, shorten } from './dom.js';
import type { Row } from './table.js';

function withoutJsonGaps(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}n`;
  return value instanceof Set || value instanceof Map ? [...value] : value;
}

function show(value: unknown): string {
  try {
    return shorten(JSON.stringify(value, withoutJsonGaps) ?? String(value));
  } catch {
    return 'a circular object';
  }
}

type Shown = Omit<KeyRow, 'parsed' | 'write'> & { value: string | undefined };

function build(row: Shown, title: string): HTMLTableRowElement {
  const { key, texts, value, pending, invalid, readers } = row;
  const failure = h('div', { role: 'alert' });

  function write(next: readonly string[]): void {
    try {
      // The router may have moved to another page, and store, since the row was built.
      const table = keyTables(mountedHooks()).find((table) => table.title === title);
      table?.rows.find((row) => row.key === key)?.write(next);
    } catch (error) {
      failure.textContent = messageOf(error);
    }
  }

  function field(text: string | undefined, index: number): HTMLElement {
    function onkeydown(event: KeyboardEvent): void {
      const input = event.target as HTMLInputElement;
      if (event.key === 'Escape' && input.value !== input.defaultValue) {
        input.value = input.defaultValue;
        event.stopPropagation();
      } else if (event.key === 'Enter' && !event.isComposing) {
        // The write may move the focus, as to a dialog's button, which this key would then press.
        event.preventDefault();
        input.defaultValue = input.value;
        write(Object.assign([...texts], { [index]: input.value }));
      }
    }
    const placeholder = text === undefined ? 'absent' : 'empty';
    const label = `Text of ${key}`;
    return h('input', { value: text ?? '', placeholder, 'aria-label': label, onkeydown });
  }

  function onclick({ detail }: MouseEvent): void {
    // By the second click of a double click, the next key's row may have moved here.
    if (detail < 2) write([]);
  }

  const remove = { class: 'remove', 'aria-label': `Remove ${key}`, title: 'Remove', onclick };
  return h(
    'tr',
    {},
    h('th', { scope: 'row', class: 'code' }, shorten(key)),
    h(
      'td',
      {},
      h(
        'div',
        { class: 'fields' },
        h('div', {}, ...(texts.length ? texts.slice(0, 50) : [undefined]).map(field)),
        texts.length > 0 && h('button', remove, '×'),
      ),
      failure,
    ),
    h('td', { class: 'code' }, value ?? quiet('no parser')),
    h(
      'td',
      {},
      invalid && h('div', {}, badge('invalid'), invalid),
      pending && h('div', {}, badge('pending'), pending),
      !invalid && !pending && quiet(texts.length ? 'in the URL' : 'default'),
    ),
    h('td', {}, ...(readers.size ? names(readers) : [quiet('nobody')])),
  );
}

export const KEY_HEADS = ['Key', 'Text (Enter writes it)', 'Value', 'State', 'Read by'];

/** What it builds holds no hook, and so keeps no component alive. */
function rowOf(title: string, { key, texts, parsed, pending, invalid, readers }: KeyRow): Row {
  const value = parsed && show(parsed.value);
  const shown = { key, texts, value, pending, invalid, readers };
  return {
    id: `${title}/${key}`,
    shows: JSON.stringify([key, texts, value, pending, invalid, ...readers]),
    build: () => build(shown, title),
  };
}

function headingOf(title: string): Row {
  const cell = h('th', { colspan: '5', scope: 'colgroup' }, title);
  return { id: title, shows: title, build: () => h('tr', { class: 'heading' }, cell) };
}

export function keyRows(): Row[] {
  const tables = keyTables(mountedHooks()).filter(({ rows }) => rows.length);
  return tables.flatMap(({ title, rows }) => [
    ...(tables.length > 1 ? [headingOf(title)] : []),
    ...rows.map((row) => rowOf(title, row)),
  ]);
}
