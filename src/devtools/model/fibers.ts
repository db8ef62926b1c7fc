import type { Fiber } from '../../react/internals/in-development.js';

interface Named {
  displayName?: string;
  name?: string;
  /** Of a `forwardRef`. */
  render?: Named;
}

function ownName({ type, elementType }: Fiber): string | undefined {
  if (typeof type === 'string') return undefined;
  const inner = (type as Named | null)?.render ?? (type as Named | null);
  return (elementType as Named | null)?.displayName || inner?.displayName || inner?.name;
}

/** A component's name or, as `memo(() => …)` has none, that of the nearest above it. */
export function nameOf(component: Fiber | undefined): string {
  for (let fiber: Fiber | null | undefined = component; fiber; fiber = fiber.return) {
    const name = ownName(fiber);
    if (name) return fiber === component ? name : `Anonymous in ${name}`;
  }
  return 'Anonymous';
}

function elementsUnder(parent: Fiber | null): Element[] {
  const found: Element[] = [];
  for (let fiber = parent?.child; fiber; fiber = fiber.sibling) {
    found.push(...(fiber.stateNode instanceof Element ? [fiber.stateNode] : elementsUnder(fiber)));
  }
  return found;
}

/** The outermost elements that a component has on the page. */
export const elementsOf = (component: Fiber): Element[] =>
  [...new Set([component, component.alternate].flatMap(elementsUnder))].filter(
    (element) => element.isConnected,
  );
