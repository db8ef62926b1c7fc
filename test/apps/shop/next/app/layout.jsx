import { QueryProvider } from 'tracked-params/adapters/next/app';
import { Fetching } from '../../shop.jsx';

export default function Layout({ children }) {
  return (
    <html>
      <body>
        <QueryProvider retain={['lang']}>
          <Fetching>{children}</Fetching>
        </QueryProvider>
      </body>
    </html>
  );
}
