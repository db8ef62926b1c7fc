import * as library from 'tracked-params';
import { typedHooks } from '../typed-hooks.js';

export const { useValue, useWrite } = typedHooks(library);
