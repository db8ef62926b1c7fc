import { pageFor } from '../server.jsx';

export default pageFor('u');
