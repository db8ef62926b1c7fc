'use client';

// One transition for all setters, in two contexts so that only the table renders for its state.
import { createContext, use, useTransition } from 'react';

export const StartTransition = createContext();
const IsPending = createContext();

export function Loading({ children }) {
  const [isPending, startTransition] = useTransition();
  return (
    <StartTransition value={startTransition}>
      <IsPending value={isPending}>{children}</IsPending>
    </StartTransition>
  );
}

export function Dimmed({ children }) {
  return (
    <table aria-busy={use(IsPending)}>
      <tbody>{children}</tbody>
    </table>
  );
}
