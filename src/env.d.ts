interface ImportMetaEnv {
  /** True in development. The build turns it into a test of `NODE_ENV`, for the app's bundler. */
  DEV: boolean;
  /** The text of the guide to rendering less, which the build puts in. */
  readonly GUIDE: string;
}

interface ImportMeta {
  readonly env: ImportMetaEnv;
}

declare const process: { env: { NODE_ENV?: string } };
