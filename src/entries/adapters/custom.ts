export {
  createAdapterProvider as unstable_createAdapterProvider,
  type AdapterContext as unstable_AdapterContext,
  type UseAdapterHook as unstable_UseAdapterHook,
} from '../../nuqs/custom.js';
export {
  renderQueryString,
  type AdapterInterface as unstable_AdapterInterface,
  type AdapterOptions as unstable_AdapterOptions,
  type UpdateUrlFunction as unstable_UpdateUrlFunction,
} from '../../nuqs/custom-source.js';
