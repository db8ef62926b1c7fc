import { load } from '../../../kit/load.js';
import { Client } from './client.jsx';

export const pageFor = (page) =>
  async function Page({ searchParams }) {
    return <Client page={page} loaded={await load(await searchParams)} />;
  };
