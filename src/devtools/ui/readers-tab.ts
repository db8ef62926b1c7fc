import { elementsOf } from '../model/fibers.js';
import { mountedHooks, type Greed } from '../model/hooks.js';
import { componentsOf, readerRows as model, type ReaderRow } from '../model/readers.js';
import { badge, chips, count, h, quiet } from './dom.js';
import type { Row } from './table.js';

export const READER_HEADS = ['Component', 'Reads', 'Renders', 'Last render'];

const GREED: Record<Greed, string> = {
  track: "by track: 'all'",
  spread: 'by a spread or a loop',
  listing: 'by a copy, iteration, size or toString',
  each: 'key by key',
};

const CAUSES = {
  mount: 'its mount',
  router: 'the router’s navigation',
  other: 'its parent or its state',
};

const MAX_OUTLINED = 300;

let guideUrl: string | undefined;

/** The guide comes with the panel, so it is there offline, and is for this version. */
function guideLink(): HTMLElement {
  const type = 'text/plain;charset=utf-8';
  guideUrl ??= URL.createObjectURL?.(new Blob([import.meta.env.GUIDE], { type }));
  return h('a', { href: guideUrl ?? '', target: '_blank' }, 'Rendering less');
}

type Outline = (elements: Element[]) => void;

function build(row: ReaderRow, outline: Outline): HTMLTableRowElement {
  const { id, name, keys, also, greed, listedAt, renders, cause } = row;
  function show(): void {
    outline(componentsOf(id, mountedHooks()).flatMap(elementsOf).slice(0, MAX_OUTLINED));
  }
  const hide = (): void => outline([]);
  return h(
    'tr',
    { tabindex: '0', onmouseenter: show, onfocus: show, onmouseleave: hide, onblur: hide },
    h('th', { scope: 'row' }, name, row.count > 1 && quiet(` ×${count(row.count)}`)),
    h(
      'td',
      {},
      ...chips(keys, 'key'),
      also ? quiet(also) : !keys.length && quiet('nothing'),
      greed &&
        h(
          'div',
          {},
          badge('greedy', 'reads everything'),
          `${GREED[greed]}${listedAt ? ` in ${listedAt}` : ''}. See `,
          guideLink(),
        ),
    ),
    h('td', { class: 'number' }, count(renders)),
    h('td', {}, ...(typeof cause === 'string' ? [quiet(CAUSES[cause])] : chips(cause, 'key'))),
  );
}

export const readerRows = (outline: Outline): Row[] =>
  model(mountedHooks()).map((row) => ({
    id: row.id,
    shows: JSON.stringify([row.id, row.listedAt, row.count, row.renders, row.cause]),
    build: () => build(row, outline),
  }));
