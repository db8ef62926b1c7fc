import { NuqsAdapter } from 'nuqs/adapters/tanstack-router';
import type { Contender } from '../contender.js';
import { underTanStackRouter } from '../tanstack-router.js';
import nuqs from './nuqs.js';

export default { ...nuqs, ...underTanStackRouter(NuqsAdapter) } satisfies Contender;
