// The little of Next that the adapters use. Next itself is only installed in the test apps.

declare module 'next/navigation.js' {
  export function usePathname(): string;
  export function useSearchParams(): URLSearchParams;
}

declare module 'next/router.js' {
  export function useRouter(): import('./pages-router.js').PagesRouter;
}
