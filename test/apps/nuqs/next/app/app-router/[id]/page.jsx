import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { NuqsAdapter } from 'nuqs/adapters/next/app';
import { Item } from '../../../item.jsx';

async function save() {
  'use server';
  refresh();
}

async function leave() {
  'use server';
  redirect('/app-router/43?q=saved');
}

export default async function Page({ params, searchParams }) {
  const [{ id }, { kind = '-', q = '-' }] = await Promise.all([params, searchParams]);
  return (
    <NuqsAdapter>
      <Item base="/app-router" loaded={`${id} ${kind} ${q}`} />
      <form>
        <button formAction={save}>save</button>
        <button formAction={leave}>leave</button>
      </form>
    </NuqsAdapter>
  );
}
