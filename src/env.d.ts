// True in development. The build turns it into a test of `NODE_ENV`, which the app's bundler decides.
interface ImportMeta {
  readonly env: { readonly DEV: boolean };
}

declare const process: { env: { NODE_ENV?: string } };
