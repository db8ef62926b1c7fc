// The little of Next that the adapters use. Next itself is only installed in the test apps.

declare module 'next/navigation.js' {
  export class ReadonlyURLSearchParams extends URLSearchParams {}
  export function usePathname(): string;
  export function useSearchParams(): URLSearchParams | null;
  export function useSelectedLayoutSegments(): string[] | null;
  export function useServerInsertedHTML(render: () => import('react').ReactNode): void;
  export function useRouter(): import('./app/router.js').AppRouter;
}

declare module 'next/router.js' {
  export function useRouter(): import('./pages/next-router.js').PagesRouter;
}

declare module 'next/compat/router.js' {
  export function useRouter(): object | null;
}
