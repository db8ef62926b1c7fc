type State = { __NA?: boolean } | null;

// Next's own fields, for an entry that has lost them to a link to a fragment, or to other code.
let lastMarked: State = null;

export function rememberState(): void {
  const state = history.state as State;
  if (state?.__NA) lastMarked = state;
}

/**
 * `history.state`, with the mark of Next's own calls. Next takes a call that lacks it for a
 * navigation, which ends the one that is under way.
 */
export function markedState(): object {
  const state = history.state as State;
  if (state?.__NA) return state;
  return { ...lastMarked, ...(typeof state === 'object' && state), __NA: true };
}
