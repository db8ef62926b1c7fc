import { NextResponse } from 'next/server';

export function middleware({ nextUrl }) {
  const url = nextUrl.clone();
  url.pathname = '/t/tenant/list';
  return NextResponse.rewrite(url);
}

export const config = { matcher: '/tenant' };
