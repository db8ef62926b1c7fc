import { createRouter } from '@tanstack/react-router';
import { keepQueryText } from 'tracked-params/adapters/tanstack-router';
import { withPages } from '../../kit/tanstack.jsx';
import { Route } from './routes/__root.jsx';

const routeTree = withPages(Route);

export const getRouter = () =>
  createRouter({
    routeTree,
    scrollRestoration: true,
    defaultViewTransition: globalThis.hasViewTransitions,
    ...keepQueryText(),
  });
