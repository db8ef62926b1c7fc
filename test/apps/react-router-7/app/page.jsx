import * as api from 'react-router';
import { action as act, loader as load, partsFor } from '../../kit/react-router.jsx';

export const loader = (args) => load(args);
export const action = (args) => act(args);

export default partsFor(api).DataPage;
