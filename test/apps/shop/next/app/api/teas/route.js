export { findTeas as GET } from '../../../../teas.js';
