import * as react from 'react';
import * as dom from 'react-dom/server';
import * as library from 'tracked-params';
import * as server from 'tracked-params/server';
import render from './render.cjs';

render(library, server, react, dom);
