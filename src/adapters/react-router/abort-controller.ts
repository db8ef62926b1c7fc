/**
 * Runs a call, and reports the first `AbortController` that it makes. A data router makes one as it
 * starts a navigation, and keeps it to itself.
 */
export function catchingController<Result>(
  call: () => Result,
  onController: (controller: AbortController) => void,
): Result {
  const original = AbortController;
  const restore = (): boolean => Reflect.set(globalThis, 'AbortController', original);
  function construct(): AbortController {
    restore();
    const controller = new original();
    onController(controller);
    return controller;
  }
  Reflect.set(globalThis, 'AbortController', new Proxy(original, { construct }));
  try {
    return call();
  } finally {
    restore();
  }
}
