export default [
  { path: ':page', file: 'page.jsx' },
  { path: 'api/teas', file: 'teas.js' },
];
