import type { ReactNode } from 'react';
import { BrowserRouter } from 'react-router';
import { QueryProvider, useSearchParams } from 'tracked-params/adapters/react-router';
import { searchParamsHooks } from '../search-params-hooks.js';

export const Root = ({ children }: { children: ReactNode }) => (
  <BrowserRouter>
    <QueryProvider>{children}</QueryProvider>
  </BrowserRouter>
);
export const { useValue, useInline, useWrite } = searchParamsHooks(useSearchParams);
