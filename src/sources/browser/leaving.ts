import { linkOf } from '../../runtime/current-event.js';

/** Calls `flush` whenever the page may be about to go away. */
export function watchLeaving(flush: () => void): void {
  // A link to a fragment or to another document pushes an entry without calling `pushState`.
  window.addEventListener('click', (event) => linkOf(event) && flush(), true);

  // Routers post a form from their own listeners, so we come first. A form that names no request is
  // the app's to handle, and a write of its handler should still join those that are waiting.
  function beforeHandlers({ target }: Event): void {
    if ((target as Element).matches('[action], [method]')) flush();
  }
  window.addEventListener('submit', beforeHandlers, true);
  window.addEventListener('submit', flush);
  // This method sends no event.
  const { prototype } = window.HTMLFormElement;
  const flushThenSubmit = new Proxy(prototype.submit, {
    apply(submit, form: HTMLFormElement) {
      flush();
      submit.call(form);
    },
  });
  Reflect.set(prototype, 'submit', flushThenSubmit);

  // A page that goes into the back-forward cache keeps its writes until it returns. A history call
  // on the way would cost it its place there in Chromium, and a render would freeze React in Firefox.
  let isCached = false;
  function onPageEvent({ type, persisted }: PageTransitionEvent): void {
    isCached = type === 'pagehide' && persisted;
    if (type === 'pagehide' ? !persisted : persisted) flush();
  }
  window.addEventListener('pagehide', onPageEvent, true);
  window.addEventListener('pageshow', onPageEvent, true);
  window.addEventListener('visibilitychange', () => isCached || flush(), true);
}
