import { Modal } from '../../../modal.jsx';

export default function PhotoModal() {
  return <Modal />;
}
