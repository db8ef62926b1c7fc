import { fileResponse } from '../../../kit/files.js';

export default function handler({ query }, response) {
  const { body, type } = fileResponse(query.name);
  response.setHeader('Content-Type', type).send(body);
}
