import { NextShop } from '../client.jsx';

export const dynamic = 'force-dynamic';

export default function Page() {
  return <NextShop path="/shop" />;
}
