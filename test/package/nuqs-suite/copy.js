import * as nuqs from 'nuqs';

/** Whether this copy of the suite runs on our package. */
export const isOurs = 'useHref' in nuqs;

/** What to expect where the two differ. Each use has a line in docs/from-nuqs.md. */
export const listed = ({ inNuqs, here }) => (isOurs ? here : inNuqs);
