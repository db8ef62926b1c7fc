import { NuqsAdapter } from 'nuqs/adapters/next/app';

export default async function Layout({ children, params }) {
  return (await params).peer === 'nuqs' ? <NuqsAdapter>{children}</NuqsAdapter> : children;
}
