import '@hotwired/turbo';
import { createRoot } from 'react-dom/client';
import { Search } from './search.jsx';

let root;
addEventListener('turbo:before-render', () => root?.unmount());
addEventListener('turbo:load', () => {
  root = createRoot(document.getElementById('root'));
  root.render(<Search />);
});
