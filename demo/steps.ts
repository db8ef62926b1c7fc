// Makes each thing that the user does one step for Back.
import { queryStore, type Options } from 'tracked-params';

// Older browsers have no Navigation API. There, Back can meet a step that changes nothing.
const navigation = window.navigation as Navigation | undefined;

/** A drag, or the typing in one field. */
let gesture: { control: EventTarget; startUrl: string; hasEntry: boolean } | undefined;

function endGesture() {
  gesture = undefined;
}
addEventListener('pointerdown', endGesture);
addEventListener('popstate', endGesture);
addEventListener('keydown', ({ key }) => key === 'Enter' && endGesture());
// Each press of a checkbox is a step, by the keyboard too.
addEventListener('click', endGesture, true);
addEventListener('focusout', ({ target }) => target === gesture?.control && endGesture());

/** Options for a write by a field or a slider: its first change pushes, and the rest replace. */
export function asOneStep(control: EventTarget): Options {
  if (gesture?.control !== control) gesture = { control, startUrl: location.href, hasEntry: false };
  // The first write may change nothing, as when a slider is held at its stop, so ask the URL.
  gesture.hasEntry ||= location.href !== gesture.startUrl;
  return { history: gesture.hasEntry ? 'replace' : 'push' };
}

// A gesture that ends where it began leaves two equal entries, so Back and Forward go one further.
navigation?.addEventListener('currententrychange', ({ navigationType, from }) => {
  const { url, index } = navigation.currentEntry!;
  if (navigationType === 'traverse' && url === from.url) history.go(Math.sign(index - from.index));
});

/** Goes back if all that the current entry added is this key. Returns whether it did. */
export function undoStepOf(key: string): boolean {
  // Back would discard a write that is still waiting.
  queryStore.flush();
  const previous = navigation?.entries()[navigation.currentEntry!.index - 1]?.url;
  if (!previous) return false;
  const [before, now] = [new URL(previous), new URL(location.href)];
  before.searchParams.append(key, now.searchParams.get(key) ?? '');
  for (const url of [before, now]) url.searchParams.sort();
  if (before.href !== now.href) return false;
  navigation.back();
  return true;
}
