export { Document as default } from '../../../kit/document.jsx';

export const dynamic = 'force-dynamic';
