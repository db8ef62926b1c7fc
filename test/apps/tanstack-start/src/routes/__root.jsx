import { createRootRoute, HeadContent, Scripts } from '@tanstack/react-router';
import { Layout } from '../../../kit/tanstack.jsx';

const Root = () => (
  <html lang="en">
    <head>
      <link rel="icon" href="data:," />
      <HeadContent />
    </head>
    <body>
      <Layout />
      <Scripts />
    </body>
  </html>
);

export const Route = createRootRoute({ component: Root });
