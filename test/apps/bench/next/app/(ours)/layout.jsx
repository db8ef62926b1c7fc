// The page below it is the recipe's own code, which the benchmark copies from the manual.
import { QueryProvider } from 'tracked-params/adapters/next/app';

export default function Layout({ children }) {
  return <QueryProvider>{children}</QueryProvider>;
}
