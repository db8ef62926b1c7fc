// The two things that the panel puts on the app's page: outlines, and room to scroll.
import { all } from '../../runtime/callbacks.js';
import { h } from './dom.js';

/** Calls the listener when the page or a part of it scrolls or changes size. */
function watchLayout(listener: () => void): () => void {
  const observer = globalThis.ResizeObserver && new ResizeObserver(listener);
  observer?.observe(document.body);
  addEventListener('scroll', listener, true);
  addEventListener('resize', listener);
  return () => {
    observer?.disconnect();
    removeEventListener('scroll', listener, true);
    removeEventListener('resize', listener);
  };
}

function boxAround(element: Element): HTMLElement {
  const { top, left, width, height } = element.getBoundingClientRect();
  const box = h('div', { class: 'outline' });
  box.style.cssText = `top: ${top}px; left: ${left}px; width: ${width}px; height: ${height}px`;
  return box;
}

export interface Outlines {
  element: HTMLElement;
  /** Frames these elements, and follows them, until it is called again. */
  show(elements: Element[]): void;
  close(): void;
}

export function createOutlines(): Outlines {
  const element = h('div');
  let framed: Element[] = [];
  function show(elements: Element[]): void {
    framed = elements.filter(({ isConnected }) => isConnected);
    element.replaceChildren(...framed.map(boxAround));
  }
  return { element, show, close: watchLayout(() => show(framed)) };
}

/** Lets the page's end scroll above a panel that covers it, until the returned function is called. */
export function makeRoomFor(panel: HTMLElement): () => void {
  const { body, documentElement } = document;
  // Outside the body and out of the flow, so that it changes no layout.
  const room = documentElement.appendChild(document.createElement('tracked-params-room'));
  function fit(): void {
    const end = body.getBoundingClientRect().top + scrollY + body.scrollHeight;
    const size = `width: 1px; height: ${panel.offsetHeight}px`;
    room.style.cssText = `position: absolute; left: 0; top: ${end}px; ${size}`;
  }
  fit();
  return all(watchLayout(fit), () => room.remove());
}
