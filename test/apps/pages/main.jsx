// The first part of the path chooses the page. A `srcdoc` frame has no path, and gets the counter.
import { createRoot } from 'react-dom/client';
import { Counter, HashCounter } from './pages/counter.jsx';
import { Engine } from './pages/engine.jsx';
import { Tearing } from './pages/tearing.jsx';

const Page =
  { engine: Engine, hash: HashCounter, tearing: Tearing }[location.pathname.split('/')[1]] ??
  Counter;
createRoot(document.getElementById('root')).render(<Page />);
