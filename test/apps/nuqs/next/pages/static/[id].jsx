export { default } from '../pages-router/[id].jsx';

export const getStaticPaths = () => ({ paths: ['/static/7'], fallback: false });
export const getStaticProps = () => ({ props: {} });
