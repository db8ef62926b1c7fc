export default [{ path: ':page', file: 'page.jsx' }];
