export { findTeas } from '../data.js';
