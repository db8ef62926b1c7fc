import * as library from 'nuqs';
import { NuqsAdapter } from 'nuqs/adapters/react-router/v7';
import { oneHook, type Library } from '../typed.js';

export default oneHook(library as unknown as Library, NuqsAdapter);
