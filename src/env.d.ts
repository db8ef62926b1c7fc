// Bundlers replace this expression, and then drop the development-only messages behind it.
declare const process: { env: { NODE_ENV?: string } };
