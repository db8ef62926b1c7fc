import { QueryProvider } from 'tracked-params/adapters/react-router';
import type { Contender } from '../contender.js';
import { underReactRouter } from '../react-router.js';
import ours from './ours.js';

export default {
  ...ours,
  ...underReactRouter((props) => <QueryProvider notifyRouter={false} {...props} />),
} satisfies Contender;
