/** A section of the troubleshooting page, which the package ships. */
export type Symptom =
  | 'a-value-in-the-link-is-ignored'
  | 'a-write-never-reaches-the-url'
  | 'the-url-lags-behind'
  | 'a-field-loses-what-was-typed'
  | 'saved-values-change-or-an-effect-does-not-fire'
  | 'a-long-link-fails'
  | 'filters-are-not-remembered'
  | 'the-provider-finds-no-router'
  | 'the-router-has-an-old-query';

/** A message for the console, which says where to read more. */
export const explain = (symptom: Symptom, message: string): string =>
  `[tracked-params] ${message} See tracked-params/docs/troubleshooting.md#${symptom}`;

export function warn(symptom: Symptom, message: string, ...causes: unknown[]): void {
  console.warn(explain(symptom, message), ...causes);
}

/** For what is no fault, and may still surprise. */
export function inform(symptom: Symptom, message: string): void {
  console.info(explain(symptom, message));
}
