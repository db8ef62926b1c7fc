export default function Static() {
  return <p>No hooks here</p>;
}
