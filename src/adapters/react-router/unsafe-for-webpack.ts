// Takes the place of `unsafe.ts` under webpack, by `imports` in package.json. webpack fails a build
// for `reactRouter.missing`, but not for this form, for which other bundlers ship the whole router.
import * as reactRouter from 'react-router';
import type { UnsafeContexts } from './unsafe.js';

export function unsafeContexts(): UnsafeContexts {
  const {
    UNSAFE_NavigationContext: navigation,
    UNSAFE_LocationContext: location,
    UNSAFE_DataRouterContext: dataRouter,
    UNSAFE_DataRouterStateContext: dataRouterState,
  } = reactRouter;
  return { navigation, location, dataRouter, dataRouterState };
}
