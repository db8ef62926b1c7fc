function canReadMode(): boolean {
  try {
    return process.env.NODE_ENV !== null;
  } catch {
    return false;
  }
}

/**
 * False on a page with neither a bundler nor a `process` global, which counts as production.
 * Write `hasMode && process.env.NODE_ENV !== 'production'` in full at each use: that is the form
 * which every bundler folds, so that it drops the development-only code.
 */
export const hasMode = /* @__PURE__ */ canReadMode();
