// The first part of the path chooses the page. A `srcdoc` frame has no path, and gets the counter.
import { createRoot } from 'react-dom/client';
import { Counter, HashCounter } from './pages/counter.jsx';
import { Engine } from './pages/engine.jsx';
import { Elsewhere, Leaving } from './pages/leaving.jsx';
import { Tearing } from './pages/tearing.jsx';

const pages = {
  engine: Engine,
  hash: HashCounter,
  tearing: Tearing,
  leaving: Leaving,
  elsewhere: Elsewhere,
};
const Page = pages[location.pathname.split('/')[1]] ?? Counter;
createRoot(document.getElementById('root')).render(<Page />);
