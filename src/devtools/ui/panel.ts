import { onDiagnostic } from '../../diagnostics/stream.js';
import { all } from '../../runtime/callbacks.js';
import { watchScreen } from '../../sources/on-screen.js';
import { h } from './dom.js';
import { KEY_HEADS, keyRows } from './keys-tab.js';
import { createOutlines } from './on-page.js';
import { READER_HEADS, readerRows } from './readers-tab.js';
import { createTable } from './table.js';
import { TIMELINE_HEADS, timelineRows } from './timeline-tab.js';

export interface Panel {
  element: HTMLElement;
  focus(): void;
  close(): void;
}

// However much the app does, the panel is drawn no more often than this.
const REDRAW_MS = 150;

/** @param extra Goes at the end of its bar. */
export function openPanel(extra?: HTMLElement): Panel {
  const outlines = createOutlines();
  const tabs = Object.entries({
    Keys: createTable(KEY_HEADS, keyRows, 'The query has no keys.'),
    Readers: createTable(
      READER_HEADS,
      () => readerRows(outlines.show),
      'No component uses a hook.',
    ),
    Timeline: createTable(TIMELINE_HEADS, timelineRows, 'Nothing has changed yet.'),
  }).map(([name, table], index) => ({
    name,
    table,
    scrollTop: 0,
    button: h('button', { role: 'tab', onclick: () => select(index) }, name),
  }));
  const filter = h('input', {
    type: 'search',
    placeholder: 'Filter',
    'aria-label': 'Filter',
    oninput: draw,
    onkeydown: clearOnEscape,
  });
  const content = h('div', { role: 'tabpanel', tabindex: '0' });
  let current = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function draw(): void {
    tabs[current]!.table.update(filter.value);
  }

  /** With nothing to clear, Escape goes on to close the panel. */
  function clearOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !filter.value) return;
    event.stopPropagation();
    filter.value = '';
    draw();
  }

  function drawSoon(): void {
    timer ??= setTimeout(() => {
      timer = undefined;
      draw();
    }, REDRAW_MS);
  }

  function select(index: number): void {
    tabs[current]!.scrollTop = content.scrollTop;
    current = index;
    tabs.forEach(({ button }, at) => {
      button.setAttribute('aria-selected', String(at === index));
      button.tabIndex = at === index ? 0 : -1;
    });
    content.setAttribute('aria-label', tabs[index]!.name);
    content.replaceChildren(tabs[index]!.table.element);
    outlines.show([]);
    draw();
    content.scrollTop = tabs[index]!.scrollTop;
  }

  const focus = (): void => tabs[current]!.button.focus();

  function onkeydown(event: KeyboardEvent): void {
    const last = tabs.length - 1;
    const next = { ArrowLeft: current + last, ArrowRight: current + 1, Home: 0, End: last }[
      event.key
    ];
    if (next === undefined) return;
    event.preventDefault();
    select(next % tabs.length);
    focus();
  }

  select(0);
  const tabList = h('div', { role: 'tablist', onkeydown }, ...tabs.map(({ button }) => button));
  const bar = h('header', {}, h('strong', {}, 'tracked-params'), tabList, filter, extra);
  return {
    element: h('section', { 'aria-label': 'Query devtools' }, outlines.element, bar, content),
    focus,
    close: all(onDiagnostic(drawSoon), watchScreen(drawSoon), outlines.close, () =>
      clearTimeout(timer),
    ),
  };
}
