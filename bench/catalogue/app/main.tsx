// The path names a contender.
import { createRoot } from 'react-dom/client';
import type { Contender } from './contender.js';
import { createPage } from './page.js';

const modules = import.meta.glob<{ default: Contender }>('./contenders/*.tsx');
const { default: contender } = await modules[`./contenders/${location.pathname.slice(1)}.tsx`]!();

const bench = { renders: 0 };
const Page = createPage(contender, () => bench.renders++);
createRoot(document.getElementById('root')!).render(contender.createApp(Page));
Object.assign(window, { bench });
