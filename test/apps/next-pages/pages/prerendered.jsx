export { Ready as default } from '../../kit/ready.jsx';
