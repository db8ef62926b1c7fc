import { QueryDeferred } from 'tracked-params';
import type { Contender } from '../contender.js';
import ours from './ours.js';

export default { ...ours, Deferred: QueryDeferred } satisfies Contender;
