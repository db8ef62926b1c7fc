'use client';

import Link from 'next/link';
import { Menu, Shop } from '../../shop.jsx';

export const NextShop = ({ path }) => <Shop Link={Link} path={path} />;
export const NextMenu = () => <Menu Link={Link} shopPath="/shop" />;
