// The path is /router/contender/page.
import { createRoot } from 'react-dom/client';

const [, routerName, contenderName] = location.pathname.split('/');
const apps = {
  'react-router': () => import('./react-router.jsx'),
  'tanstack-router': () => import('./tanstack-router.jsx'),
};
const { createApp } = await apps[routerName]();
const app = await createApp(contenderName, `/${routerName}/${contenderName}`);
createRoot(document.getElementById('root')).render(app);
