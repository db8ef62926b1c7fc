// The first two parts of the path choose the app and its mode, and are its base path.
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

const [, name, mode] = location.pathname.split('/');
const apps = import.meta.glob('./apps/*.jsx');

apps[`./apps/${name}.jsx`]().then(({ createApp }) => {
  const app = createApp({ mode, base: `/${name}/${mode}`, start: location.hash.slice(1) });
  createRoot(document.getElementById('root')).render(<StrictMode>{app}</StrictMode>);
});
