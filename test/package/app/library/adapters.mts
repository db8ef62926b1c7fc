import * as custom from 'tracked-params/adapters/custom';
import * as next from 'tracked-params/adapters/next/app';
import * as react from 'tracked-params/adapters/react';
import * as router from 'tracked-params/adapters/react-router';
import * as tanstack from 'tracked-params/adapters/tanstack-router';
import * as testing from 'tracked-params/adapters/testing';

declare const pathname: string | undefined;
const searchParams = new URLSearchParams();

export const Adapter = custom.unstable_createAdapterProvider(() => ({
  searchParams,
  pathname,
  updateUrl() {},
}));
export const query = custom.renderQueryString(searchParams);
export const nothing = react.enableHistorySync();
export const format = tanstack.keepQueryText();
export const wrapper = testing.withNuqsTestingAdapter({ searchParams: pathname });

export const useAll = () => ({
  next: next.useSearchParams(),
  router: router.useSearchParams(),
  optimistic: router.useOptimisticSearchParams(),
});
