import { QueryProvider } from 'tracked-params/adapters/next/app';
import { NextShop } from '../client.jsx';

export const dynamic = 'error';

export default function Page() {
  return (
    <QueryProvider prerenderDefaults>
      <NextShop path="/prerendered" />
    </QueryProvider>
  );
}
