import * as library from 'tracked-params';
import { typedHooks } from '../typed-hooks.js';

export const {
  useNarrow: useValue,
  useWide,
  useShared,
  useInline,
  useWriteOnly: useWrite,
} = typedHooks(library);
