'use server';

import { revalidatePath } from 'next/cache';
import { redirect } from 'next/navigation';
import { wait } from '../../../kit/load.js';

export async function act({ slow, to }) {
  await wait(slow);
  if (to) redirect(to);
  revalidatePath('/a');
  revalidatePath('/late');
}
