import { pageFor } from '../../../(main)/server.jsx';

export default pageFor('photo');
