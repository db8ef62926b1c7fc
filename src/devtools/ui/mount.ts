import { all, soon } from '../../runtime/callbacks.js';
import { storeOnScreen, watchScreen } from '../../sources/on-screen.js';
import { h } from './dom.js';
import { makeRoomFor } from './on-page.js';
import { openPanel } from './panel.js';
import { STYLES } from './styles.js';

export type Theme = 'light' | 'dark';

// The app's shortcuts and forms must not take typing in the panel for their own.
const KEPT_INSIDE = ['keydown', 'keyup', 'keypress', 'input', 'click'];

/** A store hears of its source only while a hook is on it, and the panel must not wait for one. */
function readScreenOnChange(): () => void {
  const read = (): void => soon(() => storeOnScreen().read());
  const listen = (): (() => void) => storeOnScreen().source.subscribe(read);
  let stop = listen();
  read();
  return all(
    watchScreen(() => {
      stop();
      stop = listen();
    }),
    () => stop(),
  );
}

/** The panel is plain DOM, so that it causes no React render, in a shadow tree, out of the page's styles. */
function mount(parent: Element, content: HTMLElement, theme: Theme | undefined): () => void {
  const host = document.createElement('tracked-params-devtools');
  const root = host.attachShadow({ mode: 'open' });
  if (root.adoptedStyleSheets) {
    // A content security policy may forbid a style element.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    root.adoptedStyleSheets = [sheet];
  } else root.append(h('style', {}, STYLES));
  content.classList.add('root', theme ?? 'system');
  root.append(content);
  for (const type of KEPT_INSIDE) root.addEventListener(type, (event) => event.stopPropagation());
  parent.append(host);
  return all(readScreenOnChange(), () => host.remove());
}

export function mountPanel(parent: Element, theme?: Theme): () => void {
  const panel = openPanel();
  return all(mount(parent, h('div', { class: 'embedded' }, panel.element), theme), panel.close);
}

export function mountFloating(position: 'left' | 'right', theme?: Theme): () => void {
  let closePanel: (() => void) | undefined;
  const label = 'Open query devtools';
  const button = h(
    'button',
    { class: `opener ${position}`, 'aria-label': label, title: label, onclick: open },
    '?=',
  );
  const content = h('div', { class: 'floating', onkeydown }, button);

  function open(): void {
    const closer = { class: 'remove', 'aria-label': 'Close query devtools', onclick: close };
    const panel = openPanel(h('button', closer, '×'));
    content.replaceChildren(panel.element);
    panel.focus();
    closePanel = all(panel.close, makeRoomFor(panel.element));
  }

  function close(): void {
    closePanel?.();
    closePanel = undefined;
    content.replaceChildren(button);
    button.focus();
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Escape') close();
  }

  return all(mount(document.body, content, theme), () => closePanel?.());
}
