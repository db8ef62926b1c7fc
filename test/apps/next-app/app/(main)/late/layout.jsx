import { QueryProvider } from 'tracked-params/adapters/next/app';

export default function LateLayout({ children }) {
  return <QueryProvider>{children}</QueryProvider>;
}
