import { useEffect, useLayoutEffect } from 'react';

export const isOnServer = typeof window === 'undefined';

/** A layout effect, except on a server, where one warns before React 19. */
export const useCommitEffect = isOnServer ? useEffect : useLayoutEffect;
