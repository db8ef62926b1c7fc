import * as library from 'tracked-params';
import { typedHooks } from '../typed-hooks.js';

export const { useNarrow: useValue, useInline, useWriteOnly: useWrite } = typedHooks(library);
