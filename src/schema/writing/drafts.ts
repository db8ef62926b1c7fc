// Apps pass a hook's draft on, to a setter or into a link, and neither may throw for it.
import { shared } from '../../runtime/shared.js';

// Enough for a deferred render that is many letters behind.
const MAX_DRAFTS = 200;

interface Draft {
  key: string;
  value: unknown;
  hasEnded?: boolean;
}

// Those of all stores, as a serializer has no store to ask. Each is kept under its write.
const recent = /* @__PURE__ */ shared('recent drafts', () => new Map<object, Draft>());

export function startDraft(write: object, key: string, value: unknown): void {
  recent().set(write, { key, value });
  const [oldest] = recent().keys();
  if (recent().size > MAX_DRAFTS) recent().delete(oldest!);
}

export function endDraft(write: object): void {
  const draft = recent().get(write);
  if (draft) draft.hasEnded = true;
}

export function forgetEndedDrafts(): void {
  recent().forEach(({ hasEnded }, write) => hasEnded && recent().delete(write));
}

/** @param evenIfEnded For a link, which a render that is behind may build. */
export const isDraft = (key: string, value: unknown, evenIfEnded: boolean): boolean =>
  value !== null &&
  [...recent().values()].some(
    (draft) =>
      draft.key === key && Object.is(draft.value, value) && (evenIfEnded || !draft.hasEnded),
  );
