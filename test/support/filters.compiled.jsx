import { useQueryParams } from 'tracked-params';

function Size({ params }) {
  return <i>{params.size.join()}</i>;
}

export function Filters({ title, onRender }) {
  const [params] = useQueryParams();
  const keys = Object.keys(params).length;
  onRender();
  return (
    <p>
      {title}:{params.colour.join()}:<Size params={params} />:{keys}
    </p>
  );
}
