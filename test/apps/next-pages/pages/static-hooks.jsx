import { Screen } from '../../kit/screen.jsx';
import { useRouter } from '../client.jsx';

export default function Static() {
  return <Screen page="mount" useRouter={useRouter} />;
}
