import { QueryDeferred } from 'tracked-params';

export default function Static() {
  return (
    <QueryDeferred>
      <p>No hooks here</p>
    </QueryDeferred>
  );
}
