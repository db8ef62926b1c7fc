import { redirect } from 'next/navigation';
import { load } from '../../../kit/load.js';
import { Client } from './client.jsx';

export const pageFor = (page) =>
  async function Page({ searchParams }) {
    if ((await searchParams).q === 'refused') redirect('/a');
    return <Client page={page} loaded={await load(await searchParams)} />;
  };
