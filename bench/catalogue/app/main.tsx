// The path names a contender, and may go on with `/by-hand` or `/table`, and then with `/light`.
import { createRoot } from 'react-dom/client';
import type { Contender } from './contender.js';
import { createPage } from './page.js';

const modules = import.meta.glob<{ default: Contender }>('./contenders/*.tsx');
const [, file, form] = location.pathname.split('/');
const { default: contender } = await modules[`./contenders/${file}.tsx`]!();

const bench = { renders: 0 };
const Page =
  form === 'table'
    ? (await import('./table-page.js')).createTablePage(contender)
    : createPage(contender, () => bench.renders++, form === 'by-hand');
createRoot(document.getElementById('root')!).render(contender.createApp(Page));
Object.assign(window, { bench });
