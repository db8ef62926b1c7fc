function canReadMode(): boolean {
  try {
    return process.env.NODE_ENV !== null;
  } catch {
    return false;
  }
}

/** False on a page with neither a bundler nor a `process` global, which counts as production. */
export const hasMode = /* @__PURE__ */ canReadMode();
