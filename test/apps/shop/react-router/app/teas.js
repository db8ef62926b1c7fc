import { findTeas } from '../../teas.js';

export const loader = ({ request }) => findTeas(request);
