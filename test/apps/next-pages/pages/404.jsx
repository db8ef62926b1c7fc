import { Screen } from '../../kit/screen.jsx';
import { useRouter } from '../client.jsx';

export default function NotFound() {
  return <Screen page="missing" useRouter={useRouter} />;
}
