import { fileResponse } from '../../../../kit/files.js';

export async function GET(_, { params }) {
  const { body, type } = fileResponse((await params).name);
  return new Response(body, { headers: { 'Content-Type': type } });
}
