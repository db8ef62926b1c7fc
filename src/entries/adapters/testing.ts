export { NuqsTestingAdapter, withNuqsTestingAdapter } from '../../nuqs/testing.js';
export type { OnUrlUpdateFunction, UrlUpdateEvent } from '../../testing/url-update.js';
