import { pageFor } from '../../(main)/server.jsx';
import { PhotoLink } from '../modal.jsx';

const Page = pageFor('gallery');

export default function Gallery(props) {
  return (
    <>
      <PhotoLink />
      <Page {...props} />
    </>
  );
}
