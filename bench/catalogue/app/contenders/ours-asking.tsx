import type { Contender } from '../contender.js';
import ours from './ours.js';

export default { ...ours, rowsAsk: true } satisfies Contender;
