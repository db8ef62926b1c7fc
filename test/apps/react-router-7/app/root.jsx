import * as api from 'react-router';
import { partsFor } from '../../kit/react-router.jsx';

export default partsFor(api).Root;
