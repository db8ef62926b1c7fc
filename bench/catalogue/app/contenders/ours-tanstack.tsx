import { keepQueryText, QueryProvider } from 'tracked-params/adapters/tanstack-router';
import type { Contender } from '../contender.js';
import { underTanStackRouter } from '../tanstack-router.js';
import ours from './ours.js';

export default {
  ...ours,
  ...underTanStackRouter(QueryProvider, keepQueryText()),
} satisfies Contender;
