import * as api from '@remix-run/react';
import { loader as load, partsFor } from '../../../kit/react-router.jsx';

export const loader = (args) => load(args);

export default partsFor(api).DataPage;
