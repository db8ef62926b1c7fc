import { QueryProvider } from 'tracked-params/adapters/next/app';
import { Ready } from '../../../kit/ready.jsx';

export default function Prerendered() {
  return (
    <QueryProvider prerenderDefaults>
      <Ready />
    </QueryProvider>
  );
}
