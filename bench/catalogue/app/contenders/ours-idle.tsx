import { whenIdle } from 'tracked-params';
import { QueryProvider } from 'tracked-params/adapters/react-router';
import type { Contender } from '../contender.js';
import { underReactRouter } from '../react-router.js';
import deferred from './ours-deferred.js';

const defaultOptions = { limitUrlUpdates: whenIdle() };

export default {
  ...deferred,
  ...underReactRouter((props) => <QueryProvider defaultOptions={defaultOptions} {...props} />),
} satisfies Contender;
