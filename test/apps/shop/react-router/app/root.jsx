import { Outlet, Scripts, useLocation } from 'react-router';
import { QueryProvider } from 'tracked-params/adapters/react-router';
import { Fetching } from '../../shop.jsx';

export default function Root() {
  const isPrerendered = useLocation().pathname.startsWith('/prerendered');
  return (
    <html>
      <body>
        <QueryProvider retain={['lang']} serverSearch={isPrerendered ? '' : undefined}>
          <Fetching>
            <Outlet />
          </Fetching>
        </QueryProvider>
        <Scripts />
      </body>
    </html>
  );
}
