import { Link as RouterLink } from 'react-router';
import { Menu, Shop } from '../../shop.jsx';

const Link = ({ href, children }) => <RouterLink to={href}>{children}</RouterLink>;

export default function Page({ params: { page } }) {
  if (page === 'help') return <Menu Link={Link} shopPath="/shop" />;
  return <Shop Link={Link} path={`/${page}`} />;
}
