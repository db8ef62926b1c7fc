require('./render.cjs')(
  require('tracked-params'),
  require('tracked-params/server'),
  require('react'),
  require('react-dom/server'),
);
