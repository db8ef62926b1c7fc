import * as library from 'tracked-params';
import { NuqsAdapter } from 'tracked-params/adapters/react-router/v7';
import { oneHook } from '../typed.js';

export default oneHook(library, NuqsAdapter);
