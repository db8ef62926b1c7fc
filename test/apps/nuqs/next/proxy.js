import { NextResponse } from 'next/server';

// Gives a key its default, on the same path.
export function proxy({ nextUrl }) {
  const url = nextUrl.clone();
  if (!url.searchParams.has('kind')) url.searchParams.set('kind', 'local');
  return NextResponse.rewrite(url);
}

export const config = { matcher: '/:router/local' };
