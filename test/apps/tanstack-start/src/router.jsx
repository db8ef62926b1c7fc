import { createRootRoute, createRouter, HeadContent, Scripts } from '@tanstack/react-router';
import { keepQueryText } from 'tracked-params/adapters/tanstack-router';
import { Layout, withPages } from '../../kit/tanstack.jsx';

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

const routeTree = withPages(createRootRoute({ component: Root }));

export const getRouter = () =>
  createRouter({
    routeTree,
    scrollRestoration: true,
    defaultViewTransition: globalThis.hasViewTransitions,
    ...keepQueryText(),
  });
