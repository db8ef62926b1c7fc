// The contexts that React Router exports without documenting them. A later version may lack any.
import * as reactRouter from 'react-router';

export type UnsafeContexts = Partial<{
  navigation: typeof reactRouter.UNSAFE_NavigationContext;
  location: typeof reactRouter.UNSAFE_LocationContext;
  dataRouter: typeof reactRouter.UNSAFE_DataRouterContext;
  dataRouterState: typeof reactRouter.UNSAFE_DataRouterStateContext;
}>;

export const unsafeContexts = (): UnsafeContexts => ({
  navigation: reactRouter.UNSAFE_NavigationContext,
  location: reactRouter.UNSAFE_LocationContext,
  dataRouter: reactRouter.UNSAFE_DataRouterContext,
  dataRouterState: reactRouter.UNSAFE_DataRouterStateContext,
});
