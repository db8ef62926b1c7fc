import * as api from '@remix-run/react';
import { partsFor } from '../../kit/react-router.jsx';

export default partsFor(api).Root;
