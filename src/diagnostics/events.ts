/** A section of the troubleshooting page, which the package ships. */
export type Symptom =
  | 'a-value-in-the-link-is-ignored'
  | 'a-validator-is-refused'
  | 'a-write-never-reaches-the-url'
  | 'a-key-is-not-reset'
  | 'quick-clicks-count-as-one'
  | 'the-url-lags-behind'
  | 'a-field-loses-what-was-typed'
  | 'saved-values-change-or-an-effect-does-not-fire'
  | 'a-long-link-fails'
  | 'filters-are-not-remembered'
  | 'the-provider-finds-no-router'
  | 'usesearchparams-finds-no-provider'
  | 'the-router-has-an-old-query';

/** What happens in the library, for development. A `reader` is one hook's subscription. */
export interface Diagnostics {
  read: { reader: object; name: string | undefined };
  /** React has committed a hook. `changed` has the keys that it rendered for, if any. */
  render: { reader: object; changed: string[] };
  unmount: { reader: object };
  /** Who is about to write or, with `search`, to navigate. `by` is shown to the developer. */
  set: { by: string; reader?: object; search?: string };
  write: { store: object; writes: ReadonlyMap<string, { values: readonly string[] }> };
  /** A store has a new snapshot, for whatever cause. */
  step: { store: object; step: object };
  landed: { source: object; keys: string[]; search: string };
  /** Giving way to Back, or to a later change, is no fault. */
  dropped: { source?: object; keys: string[]; cause: string; isFault?: boolean };
  invalid: { key: string; text: string; cause: string; isHandled: boolean };
  /** This version of a router lacks an undocumented part. */
  missing: { part: string; effect: string };
  /** Something else that the app should mend. Those with the same `id` are one warning. */
  advice: { symptom: Symptom; message: string; id?: string; error?: unknown };
}

export type Diagnostic = {
  [Type in keyof Diagnostics]: { type: Type } & Diagnostics[Type];
}[keyof Diagnostics];
