export { default } from '../../app/vite.config.js';
