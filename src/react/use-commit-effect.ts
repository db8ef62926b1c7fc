import { useEffect, useLayoutEffect } from 'react';

/** A layout effect, except on a server, where one warns before React 19. */
export const useCommitEffect = typeof window === 'undefined' ? useEffect : useLayoutEffect;
