import * as api from 'react-router';
import { loader as load, partsFor } from '../../kit/react-router.jsx';

export const loader = (args) => load(args);

export default partsFor(api).DataPage;
