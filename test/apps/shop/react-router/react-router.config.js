export default { prerender: ['/prerendered'] };
