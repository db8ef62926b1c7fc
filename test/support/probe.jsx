import { act, render } from '@testing-library/react';
import { version } from 'react';
import { vi } from 'vitest';

export const reactVersion = parseInt(version);

/**
 * Mounts a component that calls a hook, and passes its value to `read` while rendering.
 * `shown` is what `read` last returned, and `renders` counts the renders since mounting.
 */
export function probe(useHook, read = (value) => value, { wrapper, props } = {}) {
  const state = { renders: 0 };
  function Probe(props) {
    state.result = useHook(props);
    if (Array.isArray(state.result)) [state.value, state.set] = state.result;
    else state.value = state.result;
    state.shown = read(state.value, props);
    state.renders++;
    return null;
  }
  const { rerender, unmount } = render(<Probe {...props} />, { wrapper });
  return Object.assign(state, {
    renders: 0,
    unmount,
    rerender: (props) => rerender(<Probe {...props} />),
  });
}

/** Runs one event, and all the microtasks and renders that follow from it. */
export const event = (run = () => {}) => act(async () => void run());

export const startAt = (url) => history.replaceState(null, '', url);
export const push = (url) => event(() => history.pushState(null, '', url));
export const replace = (url) => event(() => history.replaceState(null, '', url));

export const pass = (ms) => act(async () => void (await vi.advanceTimersByTimeAsync(ms)));

const traverse = (delta) =>
  act(async () => {
    const arrived = new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
    history.go(delta);
    if (vi.isFakeTimers()) await vi.advanceTimersByTimeAsync(2);
    await arrived;
  });
export const back = () => traverse(-1);
export const forward = () => traverse(1);

/** Records the history calls from now on, as `[method, search]`. */
export function recordHistory() {
  const calls = [];
  for (const method of ['pushState', 'replaceState']) {
    const original = history[method];
    vi.spyOn(history, method).mockImplementation((...args) => {
      original.apply(history, args);
      calls.push([method, location.search]);
    });
  }
  return calls;
}
